package dev.undercroft.spectator.study;

import static dev.undercroft.events.Topic.GAMES;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Track;
import dev.undercroft.events.TurnsPlayed;
import dev.undercroft.spectator.TestGame;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.input.Call;
import dev.undercroft.views.scene.Scene;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class CallsTest {
  private static final String MISS = "Action: levitate";

  @Inject Topics topics;
  private final TestGame game = new TestGame();

  @Test
  void aPageHoldsTheLastCallsUpToATurnBeforeAndAfterTheEnding() {
    topics.deliver(GAMES, game.start(), game.reply("wait"), game.reply(MISS));
    topics.deliver(GAMES, game.reply("wait"), game.waitTurns(5));
    for (int batch = 0; batch < 4; batch++) {
      topics.deliver(
          GAMES, Stream.generate(() -> game.reply("wait")).limit(200).toArray(TurnsPlayed[]::new));
    }
    Runnable check =
        () -> {
          assertThat(indexes("count=2")).containsExactly(801, 802);
          assertThat(indexes("toTurn=0")).containsExactly(0);
          assertThat(indexes("toTurn=6")).containsExactly(0, 1, 2);
          assertThat(indexes("toTurn=607&count=3")).containsExactly(601, 602, 603);
          assertThat(indexes("before=3&count=2")).containsExactly(1, 2);
          assertThat(indexes("before=0")).isEmpty();
        };

    check.run();
    topics.deliver(GAMES, game.finish());
    check.run();
  }

  @Test
  void anEndedGamesCallsTakeUnderFiftyBytesEachWithoutTheirTexts() {
    topics.deliver(GAMES, game.start());
    for (int batch = 0; batch < 20; batch++) {
      topics.deliver(GAMES, game.reply("wait"), game.reply("wait"), game.reply(MISS));
    }
    topics.deliver(GAMES, game.finish());

    String size = "select sum(pg_column_size(lines)) as bytes from calls where game_id = ?";
    assertThat((Long) ServiceUnderTest.query(size, game.id()).get(0).get("bytes"))
        .isBetween(1L, 60L * 50);
  }

  @Test
  void aListHasTheStartOfATextAndTheCallItselfAllOfIt() {
    String text = "<think>" + "🐉".repeat(5000) + "</think> All is calm.\nAction: wait";
    TurnsPlayed played = game.reply(text);
    topics.deliver(GAMES, game.start(), played);

    JsonNode listed = game.get("/calls").expect(200).json().at("/calls/0");

    assertThat(listed.path("text").asText()).isEqualTo("<think>" + "🐉".repeat(993));
    assertThat(listed.path("textLength").asInt()).isEqualTo(text.length());
    assertThat(listed.path("reasoning").asText()).isNotEmpty().isEqualTo(played.reasoning());
    assertThat(Call.read(game.get("/calls/0").expect(200).json())).isEqualTo(game.calls().get(0));
    game.get("/calls/1").expect(404);
    game.get("/prompt?call=1").expect(404);
    assertThat(game.get("/calls/last").expect(400).text()).contains("index");
    assertThat(game.get("/calls?count=101").expect(400).text()).contains("count");
  }

  @ParameterizedTest
  @EnumSource
  void aPromptIsWhatTheModelWasGiven(Track track) {
    TestGame real = TestGame.on(track);
    Knowledge start = real.state().knowledge();
    String opening = Scene.of(start).text() + Affordances.of(start, track).text();
    topics.deliver(GAMES, real.start());
    for (int i = 0; i < 16 && !real.state().over(); i++) {
      String first = Affordances.of(real.state().knowledge(), track).list().get(0).id();
      topics.deliver(GAMES, real.reply(List.of("explore", MISS, first, first).get(i % 4)));
    }

    assertThat(real.get("").json().path("track").asText()).isEqualTo(track.word());
    assertThat(prompt(real, "turn=0")).isEqualTo(prompt(real, "call=0")).isEqualTo(opening);
    for (int i = 1; i < real.calls().size(); i++) {
      String given = real.answers().get(i - 1);
      assertThat(prompt(real, "call=" + i)).isEqualTo(given);
      if (real.calls().get(i - 1).turnsPlayed() > 0) {
        assertThat(prompt(real, "turn=" + real.calls().get(i).turn())).isEqualTo(given);
      }
    }
  }

  @Test
  void hidingCoversEveryWordOfACallAndCanBeUndone() {
    topics.deliver(
        GAMES,
        game.start(),
        game.reply("{\"action\":\"rude\"}"),
        game.reply("A rude thought.\nAction: wait"),
        game.finish());
    List<String> routes = List.of("/calls", "/calls/0", "/calls/1", "/replay");

    game.hideReasoning(true).expect(200);
    routes.forEach(route -> assertThat(game.get(route).expect(200).text()).doesNotContain("rude"));
    assertThat(prompt(game, "call=1")).startsWith("Nothing was played: (the reason is not shown)");
    assertThat(indexes("")).containsExactly(0, 1);

    game.hideReasoning(false).expect(200);
    routes.forEach(route -> assertThat(game.get(route).expect(200).text()).contains("rude"));
  }

  private List<Integer> indexes(String query) {
    return game.get("/calls?" + query).expect(200).json().findValues("index").stream()
        .map(JsonNode::asInt)
        .toList();
  }

  private static String prompt(TestGame game, String query) {
    return game.get("/prompt?" + query).expect(200).json().path("text").asText();
  }
}
