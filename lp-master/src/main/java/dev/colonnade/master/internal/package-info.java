/**
 * The restricted master: set partitioning with fleet rows and cuts, its column pool and its duals.
 */
@NullMarked
package dev.colonnade.master.internal;

import org.jspecify.annotations.NullMarked;
