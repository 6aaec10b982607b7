package dev.colonnade.hybrid.internal.variants;

import dev.colonnade.dp.internal.Completion;
import dev.colonnade.dp.internal.LabelCounts;
import dev.colonnade.dp.internal.Labeling;
import dev.colonnade.dp.internal.Stage;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.pricing.Duals;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.PricingRequest;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Notes the duals that a labeler is asked to price, once for each run of equal ones. */
public record DualTap(Labeling labeler, List<Duals> rounds) implements Labeling {
  @Override
  public Pricer stage(Stage stage) {
    return (request, stop) -> {
      Duals duals = request.costs().duals();
      if (rounds.isEmpty()
          || !Arrays.equals(rounds.get(rounds.size() - 1).tasks(), duals.tasks())) {
        rounds.add(duals);
      }
      return labeler.stage(stage).price(request, stop);
    };
  }

  @Override
  public Optional<Completion> within(PricingRequest request, double gap, Stop stop) {
    return labeler.within(request, gap, stop);
  }

  @Override
  public LabelCounts counts() {
    return labeler.counts();
  }

  @Override
  public void release() {
    labeler.release();
  }
}
