package dev.colonnade.hybrid.internal.pricing;

import java.util.Arrays;

/**
 * Chooses the stage for each round of one run. A stage hands over once its rounds turn thin; a dear
 * stage hands back while it finds plenty, since cheaper ones will then find more.
 */
final class Escalation {
  /** A round is thin if it fills less than this share of what its stage may return. */
  private static final double THIN = Double.parseDouble(System.getProperty("thin", "0.5"));

  /** A stage is cheap while it takes at most this many times the work of an LP solve. */
  private static final double CHEAP = Double.parseDouble(System.getProperty("cheap", "3"));

  /** After this many full rounds, a next stage that is cheap or untried gets its chance. */
  private static final int PATIENCE = Integer.getInteger("pat", 15);

  /** By stage: the work of its last round, in any run. */
  private final long[] lastWork;

  private double lpWork;
  private int stage;
  private int lastStage;
  private int rounds;

  Escalation(int stageCount) {
    lastWork = new long[stageCount];
    Arrays.fill(lastWork, Long.MAX_VALUE);
  }

  /** Starts a run at the last cheap stage, though never at the exact one unless it stands alone. */
  void begin(int last) {
    lastStage = last;
    stage = 0;
    while (stage < Math.min(last, lastWork.length - 2)
        && lastWork[stage + 1] <= Integer.getInteger("begin", 4) * CHEAP * lpWork) {
      stage++;
    }
  }

  int stage() {
    return stage;
  }

  boolean isExact() {
    return stage == lastWork.length - 1;
  }

  boolean isLast() {
    return stage == lastStage;
  }

  private boolean isCheap(int which) {
    return lastWork[which] <= CHEAP * lpWork;
  }

  static boolean isThin(int paths, int maxPaths) {
    return paths < THIN * maxPaths;
  }

  void recordLp(long work) {
    lpWork = 0.8 * lpWork + 0.2 * (double) work;
  }

  void recordPricing(long work) {
    lastWork[stage] = work;
  }

  void advance() {
    stage++;
  }

  /** Moves on after a round that added columns. */
  void adapt(int paths, int maxPaths) {
    if (isExact()) {
      boolean heuristicPays =
          stage > 0
              && !isCheap(stage)
              && lastWork[stage] > Integer.getInteger("ratio", 3) * lastWork[stage - 1];
      stage -= heuristicPays && paths > Integer.getInteger("back", 20) ? 1 : 0;
    } else if (!isLast()
        && (isCheap(stage + 1)
            ? stage > 0 || isThin(paths, maxPaths)
            : isThin(stage == 0 ? paths : Integer.getInteger("tm", 4) * paths, maxPaths))) {
      stage++;
    } else if (!isLast()
        && ++rounds % PATIENCE == 0
        && (lastWork[stage + 1] == Long.MAX_VALUE || isCheap(stage + 1))) {
      stage++;
    }
  }
}
