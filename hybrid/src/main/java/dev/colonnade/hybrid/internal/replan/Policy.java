package dev.colonnade.hybrid.internal.replan;

/**
 * How a day is replanned.
 *
 * @param period between reviews; 0 to replan at each event
 * @param fare of a taxi; infinite if there is none
 * @param stability the penalty for each job that moves to another vehicle
 * @param boundGoods whether a demand can only be met by the vehicle that left the depot with it
 */
public record Policy(double period, double fare, double stability, boolean boundGoods) {}
