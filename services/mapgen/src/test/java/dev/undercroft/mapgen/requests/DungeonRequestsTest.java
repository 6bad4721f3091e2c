package dev.undercroft.mapgen.requests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.DungeonCodec;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.events.DungeonGenerated;
import dev.undercroft.events.DungeonRefused;
import dev.undercroft.events.DungeonRequested;
import dev.undercroft.events.Event;
import dev.undercroft.events.Topic;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class DungeonRequestsTest {
  @Inject Topics topics;

  private final Ruleset classic = Rulesets.builtIn().named("classic");
  private final DungeonSource source = DungeonSource.generated(classic.ref(), "7");
  private final DungeonRequested request = new DungeonRequested(UUID.randomUUID(), source);

  @Test
  void aRequestGetsTheDungeonOfItsSeedEveryTime() {
    topics.deliver(Topic.DUNGEON_REQUESTS, request, request);

    assertThat(answersTo(request))
        .hasSize(2)
        .extracting(answer -> ((DungeonGenerated) answer).dungeon())
        .containsOnly(DungeonCodec.encode(Dungeons.make(classic, source)));
  }

  @Test
  void aFaultyLevelIsRefusedWithItsLine() {
    var level =
        new DungeonSource(Rulesets.builtIn().named("depths").ref(), "1", "###\n#@$.\n###", 1);
    var faulty = new DungeonRequested(UUID.randomUUID(), level);
    topics.deliver(Topic.DUNGEON_REQUESTS, faulty);

    assertThat(answersTo(faulty))
        .singleElement()
        .extracting(answer -> ((DungeonRefused) answer).reason())
        .asString()
        .contains("line 2", "open edge");
  }

  @Test
  void aRequestThatSessionsHasGivenUpIsSkipped() {
    topics.deliverAsOf(Instant.now().minusSeconds(21), Topic.DUNGEON_REQUESTS, request);

    assertThat(answersTo(request)).isEmpty();
  }

  @Test
  void anUnreadableRecordIsADeadLetterAndHoldsNothingUp() {
    topics.deliverRaw(Topic.DUNGEON_REQUESTS, "junk", "{".getBytes(UTF_8));
    topics.deliver(Topic.DUNGEON_REQUESTS, request);

    assertThat(topics.sentRecords(Topic.DEAD_LETTERS))
        .singleElement()
        .satisfies(letter -> assertThat(letter.value()).asString(UTF_8).isEqualTo("{"));
    assertThat(answersTo(request)).hasSize(1);
  }

  private List<Event> answersTo(DungeonRequested asked) {
    return topics.sent(Topic.DUNGEONS).stream()
        .filter(answer -> answer.key().equals(asked.key()))
        .toList();
  }
}
