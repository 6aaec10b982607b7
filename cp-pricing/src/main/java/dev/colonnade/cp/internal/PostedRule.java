package dev.colonnade.cp.internal;

import dev.colonnade.network.internal.PathRule;

/**
 * An opaque rule that prunes the search by Choco constraints. They must hold for every path that
 * the rule allows. Propagation alone cannot show that they hold, so {@link #allows} has the last
 * word, and labels whatever variables the rule adds.
 */
public interface PostedRule extends PathRule {
  /** Posts the constraints; called once for each model, of which there are many. */
  Posted post(PathVariables variables);

  /** A rule's constraints on one model. */
  interface Posted {
    /** What to throw for an exception out of propagation: itself, if it is none of this rule's. */
    RuntimeException explain(RuntimeException thrown);
  }
}
