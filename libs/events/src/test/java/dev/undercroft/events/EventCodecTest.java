package dev.undercroft.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.engine.Track;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventCodecTest {
  private static final UUID ID = new UUID(0, 1);
  private static final Instant AT = Instant.parse("2026-01-02T03:04:05.678Z");
  private static final RulesetRef CLASSIC = new RulesetRef("classic@1", null);
  private static final byte[] BYTES = {1, 2, 3};
  private static final GameHeader HEADER =
      new GameHeader(
          ID,
          ID,
          ID,
          "ada",
          false,
          "m/1",
          CLASSIC,
          true,
          "ab",
          new GameHeader.ForkPoint(ID, 3),
          AT);
  private static final List<Event> ONE_OF_EACH =
      List.of(
          new GameStarted(HEADER, BYTES),
          new TurnsPlayed(ID, 1, AT, BYTES, null, 3, 1),
          new GameFinished(
              HEADER,
              2,
              AT,
              "7",
              null,
              1,
              BYTES,
              new Outcome.Ended(Ending.DEATH, 1, 3),
              4,
              "cd",
              true,
              5),
          new GameConfirmed(ID, Recipient.SPECTATOR),
          new GapFound(ID, 2),
          new DungeonRequested(ID, DungeonSource.generated(CLASSIC, "7")),
          new DungeonGenerated(ID, BYTES),
          new DungeonRefused(ID, "no player"),
          new AgentRenamed(ID, "hidden", AT),
          new TurnsBundled(ID, 1, List.of(new TurnsBundled.Part(9, BYTES, "why", 3, 1))));

  @Test
  void everyEventSurvivesTheTrip() {
    assertThat(ONE_OF_EACH.stream().map(EventCodec::encode).map(EventCodec::decode).toList())
        .usingRecursiveComparison()
        .withStrictTypeChecking()
        .isEqualTo(ONE_OF_EACH.stream().toList());
  }

  @Test
  void aTrackAndACallSurviveTheTrip() {
    var bare =
        new GameHeader(ID, ID, ID, "ada", false, null, CLASSIC, true, "ab", null, AT, Track.BARE);
    var ended = new Outcome.Ended(Ending.DEATH, 1, 3);
    var totals = new CallTotals(3, 2, 1, 5_000_000_000L, 7, 1.5);
    List<Event> events =
        List.of(
            new TurnsPlayed(ID, 1, AT, BYTES, null, 3, 1, "{}"),
            new GameFinished(bare, 2, AT, "7", null, 1, BYTES, ended, 4, "cd", true, 0, totals));

    assertThat(events.stream().map(EventCodec::encode).map(EventCodec::decode).toList())
        .usingRecursiveComparison()
        .isEqualTo(events);
  }

  @Test
  void theLeaderboardsEventsSurviveTheTrip() {
    List<Event> events =
        List.of(new RankedGameStarted(HEADER), new TextHidden(ID, ID, "m/1", true, AT));
    assertThat(events.stream().map(EventCodec::encode).map(EventCodec::decode))
        .containsExactlyElementsOf(events);
  }

  @Test
  void versionOneStillOpens() throws IOException {
    try (var stored = getClass().getResourceAsStream("events-v1.jsonl")) {
      List<Event> events =
          new String(stored.readAllBytes(), UTF_8).lines().map(EventCodecTest::decode).toList();
      assertThat(events).usingRecursiveComparison().isEqualTo(ONE_OF_EACH);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          not json | not an event
          null | empty
          {"version":1} | has no event
          {"version":1,"event":{"type":"Unheard"}} | not an event
          {"version":1,"event":{"type":"GapFound","fromSequence":1}} | has no gameId
          {"version":2,"event":{"type":"GapFound","fromSequence":1}} | version 2
          """)
  void anythingElseIsRefused(String record, String cause) {
    assertThatThrownBy(() -> decode(record))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(cause);
  }

  private static Event decode(String record) {
    return EventCodec.decode(record.getBytes(UTF_8));
  }
}
