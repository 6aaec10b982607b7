/** Fetches public benchmark instances, each pinned by its address, size and SHA-256. */
@NullMarked
package dev.colonnade.cli.internal.download;

import org.jspecify.annotations.NullMarked;
