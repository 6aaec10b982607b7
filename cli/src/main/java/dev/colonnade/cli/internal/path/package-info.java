/** {@code colonnade path}: its two file formats, its report, and a generator of graphs. */
@NullMarked
package dev.colonnade.cli.internal.path;

import org.jspecify.annotations.NullMarked;
