package org.hydraft.core.results;

/** Names a typed object that one solver gives to others and to generators. The object is immutable. */
public record ResultKey<T>(String name, Class<T> type) {}
