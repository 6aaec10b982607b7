package dev.colonnade.network.internal.pricing;

import dev.colonnade.network.internal.Path;
import java.util.List;

/**
 * One round of pricing for one commodity.
 *
 * @param costs the graph with its reduced costs
 * @param relaxation the paths that the master accepts; a pricer may search any part of them that
 *     holds all feasible elementary paths, and still call its bound exact
 * @param support the commodity's paths with a positive value in the LP, to search around; they may
 *     repeat tasks or break a lazy resource
 * @param maxPaths the most paths to return
 * @param workLimit the pricer gives up after about this much work, see {@link Priced#work}
 */
public record PricingRequest(
    ReducedCosts costs, Relaxation relaxation, List<Path> support, int maxPaths, long workLimit) {}
