package dev.undercroft.events;

import com.fasterxml.jackson.annotation.JsonInclude;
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
  // These keep a bundle below Kafka's 8 MB, even if each character is escaped to six bytes.
  private static final int MAX_PARTS = 64;
  private static final int MAX_ACTION_BYTES = 1024;
  private static final int MAX_TEXT_CHARS = 16_000;

  /** What a {@link TurnsPlayed} holds beyond its place in the log. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Part(
      long atMillis,
      byte[] actions,
      @Nullable String reasoning,
      int turn,
      int floor,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String call) {

    /** Turns that no call played. */
    public Part(long atMillis, byte[] actions, @Nullable String reasoning, int turn, int floor) {
      this(atMillis, actions, reasoning, turn, floor, null);
    }
  }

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
      if (event instanceof TurnsPlayed played && isSmall(played)) {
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
          new TurnsPlayed(
              gameId, next++, at, part.actions, part.reasoning, part.turn, part.floor, part.call));
    }
  }

  private static boolean isSmall(TurnsPlayed played) {
    return played.actions().length <= MAX_ACTION_BYTES
        && lengthOf(played.reasoning()) + lengthOf(played.call()) <= MAX_TEXT_CHARS;
  }

  private static int lengthOf(@Nullable String text) {
    return text == null ? 0 : text.length();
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
        played.floor(),
        played.call());
  }
}
