package dev.undercroft.engine.kinds;

import org.jspecify.annotations.Nullable;

/**
 * Earned by doing a deed so many times.
 *
 * @param subject when set, only deeds with this subject count
 * @param points what it adds to the score
 */
public record Achievement(
    String name,
    Ability ability,
    String description,
    Deed deed,
    @Nullable String subject,
    int count,
    int points) {}
