package dev.colonnade.hybrid;

/** Watches a solve. */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Called at every new best plan, and often in between. The calls of one solve come one at a time,
   * from any thread, and the solve waits for each: keep it short.
   */
  void onProgress(Progress progress);
}
