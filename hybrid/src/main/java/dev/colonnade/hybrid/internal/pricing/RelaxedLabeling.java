package dev.colonnade.hybrid.internal.pricing;

import dev.colonnade.dp.internal.Completion;
import dev.colonnade.dp.internal.Labeling;
import dev.colonnade.dp.internal.Stage;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.pricing.CompletionBounds;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.PricingRequest;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Labeling in the service of CP, for masters whose columns are all elementary. Such a master shows
 * no cycles, so the ng sets grow from the negative paths that labeling finds instead.
 */
final class RelaxedLabeling {
  private static final int MAX_NG_SIZE = 24;

  /** The ng sets grow from this many of the most negative paths. */
  private static final int WITNESSES = 10;

  /** CP needs bounds on the paths below this reduced cost. */
  private static final double BOUNDED_GAP = 1e-6;

  private final List<Labeling> labelers;
  private @Nullable Relaxation relaxation;

  RelaxedLabeling(List<Labeling> labelers) {
    this.labelers = labelers;
  }

  /** The relaxation grown so far, which starts as the one given. */
  Relaxation relaxation(Relaxation first) {
    relaxation = relaxation == null ? first.withLazyResources() : relaxation;
    return relaxation;
  }

  /** Forbids the cycles of some negative paths from now on. */
  void learn(PricingRequest request, List<Path> paths) {
    relaxation =
        relaxation(request.relaxation())
            .withoutCycles(paths.subList(0, Math.min(WITNESSES, paths.size())), MAX_NG_SIZE);
  }

  /** Exact pricing over the relaxation as it has grown. */
  Priced price(PricingRequest request, Stop stop) {
    return labelers
        .get(request.costs().commodity())
        .stage(Stage.EXACT)
        .price(current(request), stop);
  }

  /** Completion bounds from the relaxation as it has grown. */
  Optional<CompletionBounds> bounds(PricingRequest request, Stop stop) {
    return labelers
        .get(request.costs().commodity())
        .within(current(request), BOUNDED_GAP, stop)
        .map(Completion::bounds);
  }

  private PricingRequest current(PricingRequest request) {
    return new PricingRequest(
        request.costs(),
        relaxation(request.relaxation()),
        request.support(),
        request.maxPaths(),
        request.workLimit());
  }
}
