/**
 * The {@code colonnade} command. {@link dev.colonnade.cli.internal.Main} owns all that belongs to
 * the process (streams, signals, exit); the commands see only a {@link
 * dev.colonnade.cli.internal.Terminal}, so that they also run inside a test.
 */
@NullMarked
package dev.colonnade.cli.internal;

import org.jspecify.annotations.NullMarked;
