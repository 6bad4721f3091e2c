package dev.undercroft.sessions.turnlog;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive records as one value, which is far quicker to fetch than a row each.
 *
 * @param actions all their actions, packed
 * @param requestKeys their request keys, eight bytes each, in any order
 * @param lastTurnAt when the last turn among them was played, if any was
 */
@SuppressWarnings("ArrayRecordComponent")
public record LogSegment(
    byte[] actions, byte[] requestKeys, @Nullable Instant lastTurnAt, LogRecord last) {}
