package dev.colonnade.instances.internal.timing;

import dev.colonnade.instances.internal.timing.Timeline.Lag;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which events to move together: the cheapest set that holds, with each event, all those that it
 * pushes. This is a minimum cut, with flow from the events that gain to those that lose.
 */
final class Closure {
  private final List<Lag> pushes;
  private final List<List<Integer>> touching = new ArrayList<>();
  private final BigDecimal[] flow;

  /** Negative for a gain that is not used up yet, null for an event that can absorb any. */
  private final @Nullable BigDecimal[] left;

  private final int[] cameBy;
  private final int[] queue;

  private Closure(@Nullable BigDecimal[] costs, List<Lag> pushes) {
    this.pushes = pushes;
    left = costs.clone();
    cameBy = new int[left.length];
    queue = new int[left.length];
    flow = new BigDecimal[pushes.size()];
    Arrays.fill(flow, BigDecimal.ZERO);
    for (int event = 0; event < left.length; event++) {
      touching.add(new ArrayList<>());
    }
    for (int i = 0; i < flow.length; i++) {
      touching.get(pushes.get(i).from()).add(i);
      touching.get(pushes.get(i).to()).add(i);
    }
  }

  /**
   * The smallest of the cheapest sets, which is empty if none costs less than nothing.
   *
   * @param costs of moving each event; null where it cannot move
   */
  static BitSet cheapest(@Nullable BigDecimal[] costs, List<Lag> pushes) {
    Closure closure = new Closure(costs, pushes);
    BitSet chosen = new BitSet();
    for (int event = 0; event < costs.length; event++) {
      closure.spend(event, chosen);
    }
    return chosen;
  }

  /** What a gain that cannot be used up reaches is chosen, and no later flow passes through it. */
  private void spend(int source, BitSet chosen) {
    BigDecimal gain = left[source];
    while (gain != null && gain.signum() < 0) {
      BitSet seen = (BitSet) chosen.clone();
      int sink = findLoss(source, seen);
      if (sink < 0) {
        chosen.or(seen);
        return;
      }
      gain = gain.add(send(source, sink, gain.negate()));
      left[source] = gain;
    }
  }

  private int findLoss(int source, BitSet seen) {
    int size = 0;
    queue[size++] = source;
    seen.set(source);
    for (int head = 0; head < size; head++) {
      int event = queue[head];
      BigDecimal loss = left[event];
      if (loss == null || loss.signum() > 0) {
        return event;
      }
      for (int i : touching.get(event)) {
        int next = other(i, event);
        if (!seen.get(next) && (pushes.get(i).from() == event || flow[i].signum() > 0)) {
          seen.set(next);
          cameBy[next] = i;
          queue[size++] = next;
        }
      }
    }
    return -1;
  }

  private BigDecimal send(int source, int sink, BigDecimal most) {
    BigDecimal loss = left[sink];
    BigDecimal amount = loss == null ? most : most.min(loss);
    for (int event = sink; event != source; event = other(cameBy[event], event)) {
      if (pushes.get(cameBy[event]).from() == event) {
        amount = amount.min(flow[cameBy[event]]);
      }
    }
    for (int event = sink; event != source; event = other(cameBy[event], event)) {
      int i = cameBy[event];
      flow[i] = pushes.get(i).to() == event ? flow[i].add(amount) : flow[i].subtract(amount);
    }
    left[sink] = loss == null ? null : loss.subtract(amount);
    return amount;
  }

  private int other(int push, int event) {
    return pushes.get(push).from() + pushes.get(push).to() - event;
  }
}
