package dev.colonnade.master.internal;

import dev.colonnade.master.internal.lp.LpEngine;
import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.pricing.Duals;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the duals to price with, between the LP's and the best seen so far (Wentges 1997). The
 * weight tunes itself from the subgradient, and a mispricing steps towards the LP's duals until it
 * reaches them (Pessoa et al. 2018). It serves one master for as long as its rows stay.
 */
public final class Smoothing {
  private static final double FIRST_WEIGHT = 0.3;
  private static final double MAX_WEIGHT = 0.6;
  private static final double STEP = 0.1;

  private final Master master;
  private double @Nullable [] centre;
  private double centreValue = Double.NEGATIVE_INFINITY;
  private double[] current = new double[0];
  private double weight = FIRST_WEIGHT;
  private double currentWeight;

  /** Starts around earlier duals, if there are any. */
  public Smoothing(Master master, @Nullable Duals start) {
    this.master = master;
    centre = start == null ? null : master.rows().duals(start);
  }

  /** The duals for the next pricing, after this many in a row that found nothing for the LP. */
  public Duals next(int mispricings) {
    double[] lp = master.duals();
    double[] best = centre;
    currentWeight =
        best == null ? 0 : Math.max(0, 1 - Math.scalb(1 - weight, Math.min(mispricings, 20)));
    current = lp.clone();
    if (best != null && currentWeight > 0) {
      Arrays.setAll(current, row -> currentWeight * best[row] + (1 - currentWeight) * lp[row]);
      // A charge that the LP has dropped would only slow labeling down as it fades.
      for (int row = master.rows().firstCut; row < current.length; row++) {
        current[row] = lp[row] == 0 && current[row] > -0.01 ? 0 : current[row];
      }
    }
    return master.prices(current);
  }

  /** The LP's own duals. */
  public Duals unsmoothed() {
    return master.prices(master.duals());
  }

  /** Whether the last duals given out differ from the LP's. */
  public boolean isSmoothed() {
    return currentWeight > 0;
  }

  /** The right sides times the last duals given out. */
  public double dualValue() {
    return master.rows().dualValue(current);
  }

  /** Starts afresh from the LP's next duals. */
  public void forgetCentre() {
    centre = null;
    forgetValue();
  }

  /** Forgets how good the centre was, since a more thorough pricer values all duals lower. */
  public void forgetValue() {
    centreValue = Double.NEGATIVE_INFINITY;
  }

  /**
   * Learns from the paths that the last duals gave, the most negative first.
   *
   * @param vehicles how many paths a solution is thought to have
   * @param tune whether to adjust the weight, which a mispricing should not
   */
  public void observe(Duals duals, List<Path> paths, double vehicles, boolean tune) {
    double value = dualValue() + (paths.isEmpty() ? 0 : vehicles * duals.reducedCost(paths.get(0)));
    double[] best = centre;
    if (tune && best != null && !paths.isEmpty()) {
      double[] lp = master.duals();
      double[] towardsLp = new double[lp.length];
      Arrays.setAll(towardsLp, row -> lp[row] - best[row]);
      Rows rows = master.rows();
      LpEngine.Column column = rows.column(paths.get(0), 0);
      double slope = rows.dualValue(towardsLp);
      for (int i = 0; i < column.rows().length; i++) {
        slope -= vehicles * column.values()[i] * towardsLp[column.rows()[i]];
      }
      weight =
          slope > 0
              ? Math.max(0, weight - STEP)
              : Math.min(MAX_WEIGHT, weight + STEP * (1 - weight));
    }
    if (value > centreValue) {
      centreValue = value;
      centre = current;
    }
  }
}
