/** Assembles HTML pages that are one file and need no network. */
@NullMarked
package dev.colonnade.cli.internal.page;

import org.jspecify.annotations.NullMarked;
