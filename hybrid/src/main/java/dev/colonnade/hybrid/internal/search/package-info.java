/** What every step of one search shares: its limits, its best solution, its accounts, its nodes. */
@NullMarked
package dev.colonnade.hybrid.internal.search;

import org.jspecify.annotations.NullMarked;
