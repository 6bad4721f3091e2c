package dev.undercroft.events;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TurnsBundledTest {
  @Test
  void eachGameGetsItsEventsBackInOrderThroughGapsRepeatsAndLongRecords() {
    var random = new Random(1);
    int[] next = new int[3];
    List<GameEvent> events = new ArrayList<>();
    for (int i = 0; i < 600; i++) {
      int game = random.nextInt(next.length);
      next[game] += random.nextInt(20) == 0 ? random.nextInt(5) - 2 : 1;
      events.add(played(game, next[game], random.nextInt(30) == 0 ? 2000 : random.nextInt(3)));
    }

    List<Event> records =
        TurnsBundled.bundle(events).stream()
            .map(EventCodec::encode)
            .map(EventCodec::decode)
            .toList();

    assertThat(records).hasSizeLessThan(events.size() / 4);
    assertThat(TurnsBundled.unbundle(records).stream().collect(groupingBy(Event::key)))
        .usingRecursiveComparison()
        .isEqualTo(events.stream().collect(groupingBy(Event::key)));
  }

  @Test
  void aBundleHasAtMost64Parts() {
    assertThat(TurnsBundled.bundle(IntStream.range(0, 130).mapToObj(i -> played(0, i, 1)).toList()))
        .extracting(record -> ((TurnsBundled) record).parts().size())
        .containsExactly(64, 64, 2);
  }

  @Test
  void noRecordOutgrowsKafkasLimitWhateverItsCallsHold() {
    for (int length : new int[] {16_000, 30_000}) {
      String escapedToSixBytes = "\u0001".repeat(length);
      List<TurnsPlayed> events =
          IntStream.range(0, 64)
              .mapToObj(
                  i ->
                      new TurnsPlayed(
                          new UUID(0, 0),
                          i,
                          Instant.EPOCH,
                          new byte[1024],
                          null,
                          i,
                          1,
                          escapedToSixBytes))
              .toList();

      assertThat(TurnsBundled.bundle(events))
          .extracting(record -> EventCodec.encode(record).length)
          .allMatch(bytes -> bytes < 8_000_000);
    }
  }

  private static TurnsPlayed played(int game, int sequence, int actionBytes) {
    return new TurnsPlayed(
        new UUID(0, game),
        sequence,
        Instant.ofEpochMilli(sequence),
        new byte[actionBytes],
        sequence % 2 == 0 ? null : "why " + sequence,
        sequence + 7,
        game + 1,
        sequence % 3 == 0 ? "{}" : null);
  }
}
