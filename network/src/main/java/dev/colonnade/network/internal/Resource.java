package dev.colonnade.network.internal;

/**
 * A quantity that a path accumulates. Along an arc its level grows by the arc's use, is lifted to
 * the head's lower limit, and must not pass the head's upper limit.
 *
 * @param name for messages
 * @param lazy whether pricing may leave it out until it is seen to bind
 */
public record Resource(String name, boolean lazy) {}
