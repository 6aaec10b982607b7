package dev.colonnade.dp.internal;

import dev.colonnade.network.internal.Stop;

/**
 * What both directions share in one round of labeling.
 *
 * @param arcCosts reduced costs by arc; infinite for an arc that the stage leaves out
 * @param sliceWidth how much of the main resource one bucket spans
 * @param inOrder whether every label is made in the slice of its level
 * @param workLimit for each direction
 * @param byteLimit for each direction
 */
record Round(
    Shape shape,
    Stage stage,
    Scan scan,
    double[] arcCosts,
    long sliceWidth,
    boolean inOrder,
    long workLimit,
    long byteLimit,
    Stop stop) {}
