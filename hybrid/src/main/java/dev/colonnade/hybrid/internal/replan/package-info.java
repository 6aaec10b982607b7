/**
 * Replanning while vehicles drive (Rahmani 2014, chapter 4). A {@code Day} holds what is known and
 * what has been driven. Each step states the rest of it as an ordinary problem, solves that from
 * what the step before has left, and joins the answer to the past.
 */
@NullMarked
package dev.colonnade.hybrid.internal.replan;

import org.jspecify.annotations.NullMarked;
