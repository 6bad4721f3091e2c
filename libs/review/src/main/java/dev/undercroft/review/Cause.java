package dev.undercroft.review;

/**
 * Something that went wrong over many turns.
 *
 * @param cause a fixed word, such as {@code starving}
 * @param fatal whether it lost the game: by death, or by using up the turns or a trial's calls
 * @param text what happened in this game, in words
 */
public record Cause(String cause, int turn, int lastTurn, boolean fatal, String text) {}
