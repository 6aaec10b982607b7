package dev.colonnade.instances.drivers;

/** A driver gets from one relief point to the other, or back, in so many minutes. */
public record Transfer(String from, String to, int minutes) {}
