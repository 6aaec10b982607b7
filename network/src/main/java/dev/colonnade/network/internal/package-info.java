/**
 * The one model that the algorithms see: tasks to cover once each, commodities with their own
 * graphs and resources, paths, and the tallies over paths that cuts and branching rows are made of.
 */
@NullMarked
package dev.colonnade.network.internal;

import org.jspecify.annotations.NullMarked;
