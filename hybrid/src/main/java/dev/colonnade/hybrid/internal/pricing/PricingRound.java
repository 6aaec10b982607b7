package dev.colonnade.hybrid.internal.pricing;

import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.pricing.PricingRequest;
import java.util.List;

/**
 * One pricing of every commodity.
 *
 * @param requests by commodity
 * @param paths the negative paths, the most negative first
 * @param bound the Lagrangean bound; negative infinity unless every pricer was exact. A solution
 *     costs at least this plus the reduced cost of any one of its paths.
 */
public record PricingRound(
    List<PricingRequest> requests, String source, List<Path> paths, double bound, long work) {
  public boolean isExact() {
    return bound > Double.NEGATIVE_INFINITY;
  }
}
