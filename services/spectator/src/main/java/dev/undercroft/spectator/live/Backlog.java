package dev.undercroft.spectator.live;

import io.vertx.core.buffer.Buffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A game's latest turns, encoded, bounded in bytes and in age. Its owner does the locking. */
final class Backlog {
  static final int MAX_BYTES = 1 << 20;
  private static final long MAX_AGE_NANOS = TimeUnit.SECONDS.toNanos(10);
  private static final int BYTES_PER_WRITE = 32 << 10;

  private record Entry(Buffer event, long addedNanos) {}

  private final List<Entry> entries = new ArrayList<>();
  private int turnBeforeFirst;
  private int bytes;

  Backlog(int turn) {
    this.turnBeforeFirst = turn;
  }

  void add(Buffer event, long nowNanos) {
    entries.add(new Entry(event, nowNanos));
    bytes += event.length();
  }

  void trim(long nowNanos) {
    int dropped = 0;
    while (dropped < entries.size()
        && (bytes > MAX_BYTES || nowNanos - entries.get(dropped).addedNanos() > MAX_AGE_NANOS)) {
      bytes -= entries.get(dropped++).event().length();
    }
    entries.subList(0, dropped).clear();
    turnBeforeFirst += dropped;
  }

  /** Whether nothing after this turn has been dropped. */
  boolean reachesBackTo(int turn) {
    return turn >= turnBeforeFirst;
  }

  /** The next few turns. A viewer that keeps up gets the shared bytes themselves, with no copy. */
  Chunk after(int turn) {
    int next = turn - turnBeforeFirst;
    if (next == entries.size() - 1) {
      return new Chunk(entries.get(next).event(), turn + 1, false);
    }
    Buffer events = Buffer.buffer();
    while (next < entries.size() && events.length() < BYTES_PER_WRITE) {
      events.appendBuffer(entries.get(next++).event());
    }
    return new Chunk(events, turnBeforeFirst + next, false);
  }

  int bytes() {
    return bytes;
  }
}
