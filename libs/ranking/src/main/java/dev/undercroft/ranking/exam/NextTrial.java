package dev.undercroft.ranking.exam;

/** The trial that an exam deals next. */
public record NextTrial(String family, int level) {}
