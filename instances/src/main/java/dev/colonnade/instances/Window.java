package dev.colonnade.instances;

/** A span of time with both ends included; the due time may be infinite. */
public record Window(double ready, double due) {}
