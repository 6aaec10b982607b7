package dev.colonnade.network.internal.windows;

import dev.colonnade.network.internal.Graph;
import dev.colonnade.network.internal.Stop;
import java.util.Arrays;

/**
 * Seeks the rewards for visits under which the cheapest walk is dearest, by the volume algorithm of
 * Barahona and Anbil (2000), and grows the ng sets from the cycles that it meets.
 */
final class RewardAscent {
  /** The weight of the newest subgradient in the direction. */
  private static final double NEWEST = 0.1;

  private static final double FIRST_STEP = 0.5;
  private static final double LEAST_STEP = 1e-4;
  private static final double STEP_GROWTH = 1.1;
  private static final double STEP_DECAY = 0.66;
  private static final int PATIENCE = 15;

  /** Steps aim at this share above the best value so far. */
  private static final double AIM = 0.05;

  private static final int STEPS_PER_GROWTH = 4;
  private static final int MOST_STEPS = 2000;

  private final TourSpace space;
  private final Neighbours neighbours;
  private final Clusters clusters;
  private final CheapestWalk walk;
  private double[] rewards;
  private double step = FIRST_STEP;

  RewardAscent(TourSpace space, Neighbours neighbours, Clusters clusters, long bytes) {
    this.clusters = clusters;
    this.space = space;
    this.neighbours = neighbours;
    walk = new CheapestWalk(space, neighbours, bytes);
    Graph graph = space.graph();
    rewards = new double[clusters.count()];
    for (int vertex = 1; vertex < graph.sink(); vertex++) {
      rewards[vertex] = Double.MAX_VALUE;
      for (int i = graph.firstIn(vertex); i < graph.firstIn(vertex + 1); i++) {
        rewards[vertex] = Math.min(rewards[vertex], space.cost(graph.inArc(i)));
      }
    }
  }

  /** The best so far, by set of the {@link Clusters}; 0 at the source and the sink. */
  double[] rewards() {
    return rewards;
  }

  long work() {
    return walk.work();
  }

  /** Goes on for about so much work, and offers the record each walk, which may be a tour. */
  void ascend(TourRecord best, int ngSize, long maxWork, Stop stop) {
    long limit = work() + maxWork;
    double[] trial = rewards.clone();
    double[] direction = new double[trial.length];
    double highest = Double.NEGATIVE_INFINITY;
    int stalls = 0;
    step = Math.max(step, FIRST_STEP / 4);
    for (int count = 1; count <= MOST_STEPS && step > LEAST_STEP; count++) {
      if (work() > limit || !walk.search(clusters.prices(space, trial), stop)) {
        return;
      }
      double value = walk.cost() + Arrays.stream(trial).sum();
      int[] vertices = walk.vertices();
      best.offer(vertices);
      double agreement =
          turn(direction, clusters.shortfall(vertices), Math.max(NEWEST, 1.0 / count));
      if (value > highest) {
        highest = value;
        rewards = trial.clone();
        step = agreement >= 0 ? Math.min(2, step * STEP_GROWTH) : step;
        stalls = 0;
      } else if (++stalls == PATIENCE) {
        step *= STEP_DECAY;
        stalls = 0;
      }
      if (count % STEPS_PER_GROWTH == 0) {
        neighbours.forbidCycles(vertices, ngSize);
      }
      double norm = 0;
      for (int set = 0; set < direction.length; set++) {
        boolean blocked = !clusters.isSingle(set) && rewards[set] == 0 && direction[set] < 0;
        norm += blocked ? 0 : direction[set] * direction[set];
      }
      if (norm < LEAST_STEP || highest + (double) space.startValue() > best.cutoff()) {
        return;
      }
      double scale = step * (AIM * Math.abs(highest) + 1) / norm;
      for (int set = 0; set < trial.length; set++) {
        double moved = rewards[set] + scale * direction[set];
        trial[set] = clusters.isSingle(set) ? moved : Math.max(0, moved);
      }
    }
  }

  /** Turns the direction towards the walk's subgradient, and returns their scalar product. */
  private static double turn(double[] direction, int[] missing, double weight) {
    double product = 0;
    for (int set = 0; set < missing.length; set++) {
      direction[set] += weight * (missing[set] - direction[set]);
      product += missing[set] * direction[set];
    }
    return product;
  }
}
