package dev.colonnade.cli.internal;

/**
 * Gives labeling the Vector API. Named on the command line, that module would make the JVM print a
 * warning and start later, so it is loaded once a run has lasted a second. The launcher exports the
 * JDK's means for that; without them the solver keeps its scalar loop, with the same results.
 */
final class VectorModule {
  private static final long DELAY_MILLIS = 1000;

  private VectorModule() {}

  static void loadSoon() {
    Thread thread = new Thread(VectorModule::loadAfterDelay, "colonnade-vectors");
    thread.setDaemon(true);
    thread.start();
  }

  private static void loadAfterDelay() {
    try {
      Thread.sleep(DELAY_MILLIS);
      load();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns whether the module is there now. */
  static boolean load() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
      return true;
    } catch (ReflectiveOperationException unavailable) {
      return false;
    }
  }
}
