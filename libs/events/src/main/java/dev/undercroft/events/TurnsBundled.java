package dev.undercroft.events;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive {@link TurnsPlayed} of one game as one Kafka record, because a fast bot's records
 * cost more to carry than to play.
 *
 * @param sequence that of the first part
 */
public record TurnsBundled(UUID gameId, int sequence, List<Part> parts) implements Event {
  // With the longest reasoning in each part, these keep a bundle below Kafka's 8 MB.
  private static final int MAX_PARTS = 64;
  private static final int MAX_ACTION_BYTES = 1024;

  /** What a {@link TurnsPlayed} holds beyond its place in the log. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Part(
      long atMillis, byte[] actions, @Nullable String reasoning, int turn, int floor) {}

  @Override
  public String key() {
    return gameId.toString();
  }

  /** The same events in fewer records. Each game's order is kept. */
  public static List<Event> bundle(List<? extends GameEvent> events) {
    List<Event> records = new ArrayList<>();
    Map<UUID, List<TurnsPlayed>> runs = new HashMap<>();
    for (GameEvent event : events) {
      List<TurnsPlayed> run = runs.computeIfAbsent(event.gameId(), id -> new ArrayList<>());
      if (event instanceof TurnsPlayed played && played.actions().length <= MAX_ACTION_BYTES) {
        if (!continues(run, played)) {
          close(run, records);
        }
        run.add(played);
      } else {
        close(run, records);
        records.add(event);
      }
    }
    runs.values().forEach(run -> close(run, records));
    return records;
  }

  /** The events with each bundle taken apart. */
  public static List<Event> unbundle(List<Event> records) {
    List<Event> events = new ArrayList<>();
    for (Event record : records) {
      if (record instanceof TurnsBundled bundle) {
        bundle.addTo(events);
      } else {
        events.add(record);
      }
    }
    return events;
  }

  private void addTo(List<Event> events) {
    int next = sequence;
    for (Part part : parts) {
      Instant at = Instant.ofEpochMilli(part.atMillis);
      events.add(
          new TurnsPlayed(gameId, next++, at, part.actions, part.reasoning, part.turn, part.floor));
    }
  }

  private static boolean continues(List<TurnsPlayed> run, TurnsPlayed next) {
    return !run.isEmpty()
        && run.size() < MAX_PARTS
        && next.sequence() == run.get(0).sequence() + run.size();
  }

  private static void close(List<TurnsPlayed> run, List<Event> records) {
    if (run.size() > 1) {
      List<Part> parts = run.stream().map(TurnsBundled::partOf).toList();
      records.add(new TurnsBundled(run.get(0).gameId(), run.get(0).sequence(), parts));
    } else {
      records.addAll(run);
    }
    run.clear();
  }

  private static Part partOf(TurnsPlayed played) {
    return new Part(
        played.at().toEpochMilli(),
        played.actions(),
        played.reasoning(),
        played.turn(),
        played.floor());
  }
}
