/** The unified model as a network, and the way back to a checked schedule. */
@NullMarked
package dev.colonnade.hybrid.internal.model;

import org.jspecify.annotations.NullMarked;
