/**
 * The general labeling engine: one direction, any resources, any rules on the shape of a path.
 * {@link dev.colonnade.dp.path.internal.Search} is the entry. All numbers are 64-bit integers.
 */
@NullMarked
package dev.colonnade.dp.path.internal;

import org.jspecify.annotations.NullMarked;
