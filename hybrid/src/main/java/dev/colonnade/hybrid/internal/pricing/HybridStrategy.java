package dev.colonnade.hybrid.internal.pricing;

/**
 * Labeling's heuristic stages and CP neighbourhood search take turns, each getting effort in line
 * with the progress that it has bought for its work. Exact labeling closes.
 */
final class HybridStrategy implements Strategy {
  /** CP's share of the work in heuristic stages stays within these. */
  private static final double LEAST_SHARE = 0.01;

  private static final double MOST_SHARE = 0.5;

  /** How much of its record a pricer keeps at each of its turns. */
  private static final double MEMORY = 0.5;

  /** A few times what it takes to load Choco and to build its model. */
  private static final double WORK_BEFORE_CP = 1e9;

  private final Strategy dp;
  private final Strategy cp;
  private double dpRate;
  private double cpRate;

  /** The work that CP may spend; it has the turn while this is not negative. */
  private double credit;

  HybridStrategy(Strategy dp, Strategy cp) {
    this.dp = dp;
    this.cp = cp;
  }

  /** For labels that hold every rule: a short solve ends before Choco is loaded. */
  static HybridStrategy withLateCp(Strategy dp, Strategy cp) {
    HybridStrategy strategy = new HybridStrategy(dp, cp);
    strategy.credit = -LEAST_SHARE * WORK_BEFORE_CP;
    return strategy;
  }

  @Override
  public int stageCount() {
    return dp.stageCount();
  }

  private boolean isCpTurn(int stage) {
    return stage < stageCount() - 1 && credit >= 0;
  }

  @Override
  public Turn turn(int stage, int commodity) {
    return isCpTurn(stage) ? cp.turn(0, commodity) : dp.turn(stage, commodity);
  }

  @Override
  public boolean retries(int stage) {
    return isCpTurn(stage);
  }

  @Override
  public void observe(int stage, long work, double progress) {
    double rate = Math.max(0, progress) / (work + 1.0);
    if (isCpTurn(stage)) {
      // Progress shrinks as the LP converges, so CP is rated against labeling at the same time.
      cpRate = MEMORY * cpRate + (1 - MEMORY) * (rate > 0 ? rate / (rate + dpRate) : 0);
      credit = Math.min(credit, 0) - (work + 1.0);
    } else if (stage < stageCount() - 1) {
      dpRate = MEMORY * dpRate + (1 - MEMORY) * rate;
      credit += (work + 1.0) * Math.max(LEAST_SHARE, Math.min(MOST_SHARE, cpRate * cpRate));
    }
  }
}
