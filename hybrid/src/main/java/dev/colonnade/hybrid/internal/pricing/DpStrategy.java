package dev.colonnade.hybrid.internal.pricing;

import dev.colonnade.dp.internal.Labeling;
import dev.colonnade.dp.internal.Stage;
import java.util.List;

/** Labeling alone: greedy, then a beam, then exact. */
final class DpStrategy implements Strategy {
  private static final List<Stage> STAGES = List.of(Stage.GREEDY, Stage.BEAM, Stage.EXACT);
  private static final List<Integer> PATHS = List.of(40, 60, 150);

  private final List<Labeling> labelers;

  DpStrategy(List<Labeling> labelers) {
    this.labelers = labelers;
  }

  @Override
  public int stageCount() {
    return STAGES.size();
  }

  @Override
  public Turn turn(int stage, int commodity) {
    return new Turn(
        "dp", labelers.get(commodity).stage(STAGES.get(stage)), PATHS.get(stage), Long.MAX_VALUE);
  }
}
