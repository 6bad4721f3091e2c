package dev.undercroft.events;

import java.util.UUID;

/**
 * Which game of a contest a game is. It is sealed until its {@link GameFinished} is sent, which
 * waits for the contest's close.
 *
 * @param entrantId as the contest's standings show it
 * @param number which of the contest's dungeons, from 1
 */
public record ContestTag(UUID contestId, UUID entrantId, int number) {}
