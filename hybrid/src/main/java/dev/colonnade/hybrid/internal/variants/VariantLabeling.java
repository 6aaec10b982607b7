package dev.colonnade.hybrid.internal.variants;

import dev.colonnade.dp.internal.Completion;
import dev.colonnade.dp.internal.LabelCounts;
import dev.colonnade.dp.internal.Labeling;
import dev.colonnade.dp.internal.Stage;
import dev.colonnade.dp.internal.textbook.TextbookLabeler;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.Stop;
import dev.colonnade.network.internal.pricing.Priced;
import dev.colonnade.network.internal.pricing.Pricer;
import dev.colonnade.network.internal.pricing.PricingRequest;
import dev.colonnade.network.internal.pricing.Relaxation;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One commodity's pricing with another engine or relaxation. Labels within a gap always come from
 * the standard engine: they cover every elementary path, whoever has priced.
 */
final class VariantLabeling implements Labeling {
  /** The most work of a textbook version in a heuristic stage. */
  private static final long HEURISTIC_WORK = 30_000_000;

  /** On demand, the cycles of this many of the most negative paths are forbidden at a time. */
  private static final int WITNESSES = 3;

  private final Labeling standard;
  private final @Nullable TextbookLabeler textbook;
  private final boolean coupled;
  private final boolean onDemand;

  /** Null to take each request's. */
  private @Nullable Relaxation relaxation;

  VariantLabeling(
      Labeling standard,
      @Nullable TextbookLabeler textbook,
      boolean coupled,
      @Nullable Relaxation relaxation,
      boolean onDemand) {
    this.standard = standard;
    this.textbook = textbook;
    this.coupled = coupled;
    this.relaxation = relaxation;
    this.onDemand = onDemand;
  }

  @Override
  public Pricer stage(Stage stage) {
    Pricer engine = engine(stage);
    return (request, stop) ->
        onDemand ? priceOnDemand(engine, request, stop) : engine.price(relaxed(request), stop);
  }

  private Pricer engine(Stage stage) {
    if (textbook == null || (coupled && stage.isExact())) {
      return standard.stage(stage);
    }
    if (stage.isExact()) {
      return textbook.thorough(Long.MAX_VALUE);
    }
    return coupled ? textbook.thorough(HEURISTIC_WORK) : textbook.quick(HEURISTIC_WORK);
  }

  private PricingRequest relaxed(PricingRequest request) {
    return relaxation == null
        ? request
        : new PricingRequest(
            request.costs(),
            relaxation,
            request.support(),
            request.maxPaths(),
            request.workLimit());
  }

  /**
   * Decremental state-space relaxation (Righini and Salani 2008): an exact round is repeated until
   * its best path is elementary. Each repeat forbids that path, so they end.
   */
  private Priced priceOnDemand(Pricer engine, PricingRequest request, Stop stop) {
    long work = 0;
    while (true) {
      PricingRequest current = relaxed(request);
      Priced priced = engine.price(current, stop);
      work += priced.work();
      List<Path> paths = priced.paths();
      List<Path> elementary = paths.stream().filter(Path::isElementary).toList();
      if (paths.isEmpty() || paths.get(0).isElementary()) {
        return new Priced(elementary, priced.lowerBound(), work);
      }
      if (!priced.isExact() || work > request.workLimit()) {
        return Priced.heuristic(elementary, work);
      }
      relaxation =
          current
              .relaxation()
              .withoutCycles(
                  paths.subList(0, Math.min(WITNESSES, paths.size())), Integer.MAX_VALUE);
    }
  }

  @Override
  public Optional<Completion> within(PricingRequest request, double gap, Stop stop) {
    return standard.within(request, gap, stop);
  }

  @Override
  public LabelCounts counts() {
    return textbook == null ? standard.counts() : standard.counts().plus(textbook.counts());
  }

  @Override
  public void release() {
    standard.release();
  }
}
