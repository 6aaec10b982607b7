/**
 * The runner of benchmarks and studies, and their report. Each instance is solved in a process of
 * its own, so that times include start-up and a crash costs one row. Known values are compared only
 * afterwards, and never reach a solve.
 */
@NullMarked
package dev.colonnade.cli.internal.bench;

import org.jspecify.annotations.NullMarked;
