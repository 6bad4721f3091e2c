package dev.undercroft.sessions.exams;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * How an exam began.
 *
 * @param seed never leaves the server; each trial's is derived from it
 * @param requestHash tells a retry of the start from another request with the same key
 */
record StoredExam(
    UUID id,
    UUID accountId,
    UUID agentId,
    @Nullable String modelId,
    String seed,
    Instant startedAt,
    long requestHash) {

  /** Every copy gives a trial the same id, so the games' primary key lets it be dealt only once. */
  UUID gameId(int number) {
    return UUID.nameUUIDFromBytes(("exam " + id + " " + number).getBytes(UTF_8));
  }
}
