package dev.undercroft.sessions.contests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.UUID;

/**
 * One row of a contest's standings: an account, or a key that stands alone.
 *
 * @param id public, and particular to the contest
 * @param agentId the one agent that plays for it
 */
public record Entrant(UUID id, UUID agentId, String agent, boolean human) {
  /** Every copy gives a game the same id, so the games' primary key lets it be dealt only once. */
  UUID gameId(int number) {
    return UUID.nameUUIDFromBytes(("contest game " + id + " " + number).getBytes(UTF_8));
  }
}
