package dev.colonnade.hybrid.internal;

import org.jspecify.annotations.Nullable;

/** A finished solve, with its best answer in the terms of its {@link Subject}. */
public record Solved<A>(Outcome outcome, @Nullable A answer) {}
