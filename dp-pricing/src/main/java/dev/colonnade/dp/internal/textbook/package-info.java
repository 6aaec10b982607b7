/**
 * Forward labeling as the papers state it, with one object for each label, so that orders,
 * dominance tests and cycle rules can be compared on equal terms.
 */
@NullMarked
package dev.colonnade.dp.internal.textbook;

import org.jspecify.annotations.NullMarked;
