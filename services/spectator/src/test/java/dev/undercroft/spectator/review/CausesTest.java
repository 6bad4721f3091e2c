package dev.undercroft.spectator.review;

import static dev.undercroft.events.Topic.GAMES;
import static dev.undercroft.testing.ServiceUnderTest.http;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.events.ContestTag;
import dev.undercroft.spectator.TestGame;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class CausesTest {
  @Inject Topics topics;

  @Test
  void causesAreCountedOverTheFinishedGamesThatCanBeRead() {
    TestGame one = rambling(new TestGame());
    TestGame two = rambling(new TestGame());
    TestGame running = rambling(new TestGame());
    TestGame sealed =
        rambling(TestGame.ofContest(new ContestTag(UUID.randomUUID(), UUID.randomUUID(), 1)));
    var clean = new TestGame();
    TestGame heavy = TestGame.heavy(true);
    topics.deliver(GAMES, clean.start(), heavy.start());
    topics.deliver(GAMES, one.finish(), two.finish(), clean.finish(), heavy.finish());
    Stream<UUID> ids = Stream.of(one, two, two, running, sealed, clean, heavy).map(TestGame::id);

    JsonNode found = causesOf(Stream.concat(ids, Stream.of(UUID.randomUUID()))).expect(200).json();

    assertThat(found.path("games").intValue()).isEqualTo(3);
    assertThat(found.findValuesAsText("cause")).containsExactly("unreadable-replies");
    assertThat(found.at("/causes/0/games").intValue()).isEqualTo(2);
    assertThat(found.findValuesAsText("game"))
        .containsExactlyInAnyOrder(one.id().toString(), two.id().toString());
    assertThat(found.toString()).doesNotContain("xyzzy");
  }

  @Test
  void theListOfGamesIsBounded() {
    causesOf(Stream.generate(UUID::randomUUID).limit(CausesResource.MAX_GAMES)).expect(200);
    causesOf(Stream.generate(UUID::randomUUID).limit(CausesResource.MAX_GAMES + 1)).expect(400);
    for (String query : new String[] {"", "?games=,", "?games=7"}) {
      assertThat(http().get("/api/causes" + query).expect(400).text()).contains("1 to 50 ids");
    }
  }

  private TestGame rambling(TestGame game) {
    topics.deliver(GAMES, game.start());
    for (int call = 0; call < 12; call++) {
      topics.deliver(GAMES, game.reply("Action: xyzzy"));
    }
    return game;
  }

  private static Answer causesOf(Stream<UUID> ids) {
    return http().get("/api/causes?games=" + ids.map(UUID::toString).collect(joining(",")));
  }
}
