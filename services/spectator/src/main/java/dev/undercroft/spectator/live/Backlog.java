package dev.undercroft.spectator.live;

import io.vertx.core.buffer.Buffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A game's latest turns, or its latest calls, encoded, bounded in bytes and in age. A position
 * counts them from the game's start. Its owner does the locking.
 */
final class Backlog {
  static final int MAX_BYTES = 1 << 20;
  private static final long MAX_AGE_NANOS = TimeUnit.SECONDS.toNanos(10);
  private static final int BYTES_PER_WRITE = 32 << 10;

  private record Entry(Buffer event, long addedNanos) {}

  private final List<Entry> entries = new ArrayList<>();
  private int dropped;
  private int bytes;

  Backlog(int position) {
    this.dropped = position;
  }

  void add(Buffer event, long nowNanos) {
    entries.add(new Entry(event, nowNanos));
    bytes += event.length();
  }

  void trim(long nowNanos) {
    trim(nowNanos, MAX_BYTES);
  }

  void trim(long nowNanos, long maxBytes) {
    int old = 0;
    while (old < entries.size()
        && (bytes > maxBytes || nowNanos - entries.get(old).addedNanos() > MAX_AGE_NANOS)) {
      bytes -= entries.get(old++).event().length();
    }
    entries.subList(0, old).clear();
    dropped += old;
  }

  /** Whether nothing after this position has been dropped. */
  boolean reachesBackTo(int position) {
    return position >= dropped;
  }

  /** The next few events. A viewer that keeps up gets the shared bytes themselves, with no copy. */
  Chunk after(int position) {
    int next = position - dropped;
    if (next == entries.size() - 1) {
      return new Chunk(entries.get(next).event(), position + 1, false);
    }
    Buffer events = Buffer.buffer();
    while (next < entries.size() && events.length() < BYTES_PER_WRITE) {
      events.appendBuffer(entries.get(next++).event());
    }
    return new Chunk(events, dropped + next, false);
  }

  int start() {
    return dropped;
  }

  int end() {
    return dropped + entries.size();
  }

  int bytes() {
    return bytes;
  }
}
