package dev.undercroft.ranking.exam;

/** How many trials of one family and level were passed and failed. */
public record LevelCount(String family, int level, int passed, int failed) {}
