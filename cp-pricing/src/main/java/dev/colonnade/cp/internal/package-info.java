/**
 * Pricing by constraint programming (Irnich and Desaulniers 2005, section 4.3). One Choco model per
 * commodity serves every round: its propagators read the round's graph and duals, and two searches
 * drive it, one around known paths and one complete.
 */
@NullMarked
package dev.colonnade.cp.internal;

import org.jspecify.annotations.NullMarked;
