package dev.undercroft.engine.kinds;

/** A teaching level, which a game may ask for by name. */
public record Lesson(String name, Ability ability, String description) {}
