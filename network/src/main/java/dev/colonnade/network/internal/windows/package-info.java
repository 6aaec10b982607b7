/**
 * What follows from resource windows alone: narrower windows, arcs that no path takes, least uses
 * between vertices, task sets that one path cannot serve, and the best tour through all tasks. None
 * needs the triangle inequality.
 */
@NullMarked
package dev.colonnade.network.internal.windows;

import org.jspecify.annotations.NullMarked;
