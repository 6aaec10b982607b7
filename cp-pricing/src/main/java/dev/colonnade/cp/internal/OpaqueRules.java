package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.Path;
import dev.colonnade.network.internal.PathRule;
import java.util.ArrayList;
import java.util.List;

/**
 * The opaque rules of a route model. They are asked after propagation, so that they see only paths
 * which keep the windows and beat the cutoff.
 */
final class OpaqueRules {
  private final RouteModel route;
  private final List<PathRule> rules;
  private final List<PrefixRule> prefixRules = new ArrayList<>();
  private final List<PostedRule.Posted> posted = new ArrayList<>();
  private final Channel channel;
  private final int[] tasks;
  private long refusals;

  /** Posts the constraints of those rules that have any. */
  OpaqueRules(RouteModel route, List<PathRule> rules) {
    this.route = route;
    this.rules = rules;
    channel = new Channel(route);
    tasks = new int[route.table().graph().vertexCount()];
    for (PathRule rule : rules) {
      if (rule instanceof PrefixRule prefixRule) {
        prefixRules.add(prefixRule);
      }
      if (rule instanceof PostedRule postedRule) {
        posted.add(postedRule.post(channel));
      }
    }
    if (havePosted()) {
      channel.tie();
    }
  }

  boolean havePosted() {
    return !posted.isEmpty();
  }

  /** How often {@link #allow} has said no. */
  long refusals() {
    return refusals;
  }

  /** Whether the model's path is legal, or its prefix may begin a legal one. */
  boolean allow(int commodity) {
    boolean allowed = route.path().isComplete() ? allowPath(commodity) : allowPrefix();
    refusals += allowed ? 0 : 1;
    return allowed;
  }

  private boolean allowPath(int commodity) {
    Path path = new Path(commodity, route.table().graph(), route.solution().vertices());
    for (PathRule rule : rules) {
      route.work().add(rule instanceof PostedRule ? Work.LABELLING : Work.VERDICT);
      if (!rule.allows(path)) {
        return false;
      }
    }
    return true;
  }

  private boolean allowPrefix() {
    for (PrefixRule rule : prefixRules) {
      if (!rule.allowsPrefix(tasks, channel.readPrefix(tasks))) {
        return false;
      }
    }
    return true;
  }

  /** What to throw for an exception out of propagation. */
  RuntimeException explain(RuntimeException thrown) {
    RuntimeException explained = thrown;
    for (PostedRule.Posted constraints : posted) {
      explained = constraints.explain(explained);
    }
    return explained;
  }
}
