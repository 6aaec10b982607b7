package dev.colonnade.hybrid.internal.pricing;

import java.util.Arrays;

/**
 * Chooses the stage for each round of one run. A stage hands over once its rounds turn thin; a dear
 * stage hands back while it finds plenty, since cheaper ones will then find more.
 */
final class Escalation {
  /** A round is thin if it fills less than this share of what its stage may return. */
  private static final double THIN = 0.5;

  /** A stage is cheap while it takes at most this many times the work of an LP solve. */
  private static final double CHEAP = 3;

  /** A run skips the greedy stage unless the next takes more than this many LP solves' work. */
  private static final double CHEAP_AT_FIRST = 12;

  /** Before a dear exact stage, a heuristic one goes on until it fills less than this share. */
  private static final double EXHAUSTED = 0.125;

  /** The exact stage hands back if it takes this many times the work and finds this many paths. */
  private static final int DEAR = 3;

  private static final int PLENTY = 20;

  /** After this many full rounds, a next stage that is cheap or untried gets its chance. */
  private static final int PATIENCE = 15;

  private static final long HASTY_WORK = 60_000_000;

  /** By stage: the work of its last round, in any run. */
  private final long[] lastWork;

  private double lpWork;
  private boolean hasty;
  private int stage;
  private int lastStage;
  private int rounds;

  Escalation(int stageCount) {
    lastWork = new long[stageCount];
    Arrays.fill(lastWork, Long.MAX_VALUE);
  }

  /** From now on, runs start at their last stage, until an exact round proves too dear. */
  void hasten() {
    hasty = true;
  }

  /** The most work for the next round. */
  long limit(long ofRun) {
    return hasty && isExact() ? Math.min(ofRun, HASTY_WORK) : ofRun;
  }

  /** Told of an exact round that was cut short; returns whether haste was to blame. */
  boolean relents() {
    if (!hasty) {
      return false;
    }
    hasty = false;
    stage = 0;
    return true;
  }

  /** Starts a run at the last cheap stage, though at the exact one only if hasty or alone. */
  void begin(int last) {
    lastStage = last;
    stage = hasty ? last : 0;
    while (stage < Math.min(last, lastWork.length - 2)
        && lastWork[stage + 1] <= CHEAP_AT_FIRST * lpWork) {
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
      boolean dear = stage > 0 && !isCheap(stage) && lastWork[stage] > DEAR * lastWork[stage - 1];
      stage -= dear && paths > PLENTY ? 1 : 0;
    } else if (!isLast() && handsOver(paths, maxPaths)) {
      stage++;
    }
  }

  private boolean handsOver(int paths, int maxPaths) {
    if (stage > 0) {
      return isCheap(stage + 1) || paths < EXHAUSTED * maxPaths || triesNext();
    }
    return isThin(paths, maxPaths) || triesNext();
  }

  private boolean triesNext() {
    return ++rounds % PATIENCE == 0
        && (lastWork[stage + 1] == Long.MAX_VALUE || isCheap(stage + 1));
  }
}
