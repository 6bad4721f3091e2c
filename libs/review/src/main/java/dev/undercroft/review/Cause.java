package dev.undercroft.review;

/**
 * Something that went wrong over many turns.
 *
 * @param cause a fixed word, such as {@code starving}
 * @param fatal whether it led to the game's death
 * @param text what happened in this game, in words
 */
public record Cause(String cause, int turn, int lastTurn, boolean fatal, String text) {}
