package dev.colonnade.instances.drivers;

/**
 * The work on one bus from one relief point to the next, which one driver does.
 *
 * @param block the bus. A driver stays on it, without a break, if its next piece begins when and
 *     where this one ends; so a layover belongs to a piece.
 */
public record Piece(String id, String block, String from, int start, String to, int end) {}
