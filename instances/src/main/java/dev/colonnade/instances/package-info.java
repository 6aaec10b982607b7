/**
 * Problems and plans in the user's terms: the model, its files, a generator, and a checker that
 * shares no code with the solver. Problems and plans are immutable. Whatever is wrong with the
 * input is reported as an {@link dev.colonnade.instances.InputException}.
 */
@NullMarked
package dev.colonnade.instances;

import org.jspecify.annotations.NullMarked;
