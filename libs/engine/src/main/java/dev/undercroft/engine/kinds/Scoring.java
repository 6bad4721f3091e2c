package dev.undercroft.engine.kinds;

/**
 * The score's parts besides achievements. With them they add up to 100.
 *
 * @param depth earned in equal shares for each floor reached below the first
 */
public record Scoring(int depth, int victory) {}
