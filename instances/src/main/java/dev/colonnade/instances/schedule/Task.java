package dev.colonnade.instances.schedule;

/**
 * Something that paths must cover: a trip, a flight leg, a piece of work.
 *
 * @param demand how many paths perform it; one path performs it at most once
 * @param exact whether more paths than that are forbidden
 */
public record Task(String id, int demand, boolean exact) {}
