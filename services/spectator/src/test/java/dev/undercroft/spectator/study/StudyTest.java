package dev.undercroft.spectator.study;

import static dev.undercroft.events.Topic.GAMES;
import static dev.undercroft.testing.ServiceUnderTest.http;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Track;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.replay.Replay;
import dev.undercroft.replay.ReplayJson;
import dev.undercroft.replay.Verifier;
import dev.undercroft.spectator.TestGame;
import dev.undercroft.spectator.playback.FrameSchema;
import dev.undercroft.testing.ServiceUnderTest;
import dev.undercroft.testing.Topics;
import dev.undercroft.views.input.Call;
import dev.undercroft.views.picture.Atlas;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
class StudyTest {
  /** Unlike the application's, it refuses unknown fields. */
  private static final ObjectMapper STRICT = new ObjectMapper();

  @Inject Topics topics;
  private final TestGame game = new TestGame();

  @Test
  void aReplayVerifiesAndIsWhatTheApiDocumentDescribes() throws IOException {
    topics.deliver(GAMES, game.start(), game.say("a thought"), game.finish());

    Answer file = game.get("/replay").expect(200);
    Replay replay = ReplayJson.read(file.bytes());

    assertThat(new Verifier(Dungeons::make).verify(replay).difference()).isNull();
    assertThat(replay.turns()).containsExactly(new Replay.Turn(Action.WAIT, "a thought"));
    assertThat(replay.origin())
        .isEqualTo(
            new Replay.Origin(
                game.id().toString(), game.agent().toString(), "a/model", true, false, null));
    assertDescribedBy(ReplaySchema.class, file.json());
  }

  @Test
  void aReplayHoldsItsTrackAndEveryCall() throws IOException {
    TestGame plain = TestGame.on(Track.PLAIN);
    topics.deliver(GAMES, plain.start(), plain.reply("<think>é\n🐉</think> Action: explore"));
    topics.deliver(GAMES, plain.reply("Action: levitate"), plain.waitTurns(1), plain.reply("wait"));
    topics.deliver(GAMES, plain.finish());

    Answer file = plain.get("/replay").expect(200);
    Replay replay = ReplayJson.read(file.bytes());

    assertThat(replay.track()).isEqualTo(Track.PLAIN);
    assertThat(replay.calls())
        .isEqualTo(plain.calls())
        .map(Call::miss)
        .containsExactly(false, true, false);
    assertThat(new Verifier(Dungeons::make).verify(replay).difference()).isNull();
    assertDescribedBy(ReplaySchema.class, file.json());
  }

  @Test
  void aForkShowsWhatItsAncestorsSaidUpToTheForkUnlessThatIsHidden() {
    topics.deliver(GAMES, game.start(), game.say("a1"), game.say("a2"), game.say("a3"));
    TestGame child = game.forkedAt(2, topics);
    topics.deliver(GAMES, child.waitTurns(1), child.say("b4"), child.say("b5"));
    TestGame grandchild = child.forkedAt(4, topics);
    topics.deliver(GAMES, grandchild.waitTurns(1), grandchild.say("c6"));

    assertThat(grandchild.get("/frames").json().findValuesAsText("reasoning"))
        .containsExactly("a1", "a2", "b4", "c6");
    assertThat(grandchild.get("/frames?from=2&count=1").json().findValuesAsText("reasoning"))
        .containsExactly("a2");
    game.hideReasoning(true).expect(200);
    assertThat(grandchild.get("/frames").json().findValuesAsText("reasoning"))
        .containsExactly("b4", "c6");
  }

  @Test
  void aFrameCountsTheRunOfItsAction() {
    topics.deliver(
        GAMES, game.start(), game.play(List.of(Action.PICKUP), null), game.waitTurns(267));

    assertThat(List.of(0, 1, 2, 268))
        .map(turn -> game.get("/frames?count=0&from=" + turn).json().at("/start/repeats").asInt())
        .containsExactly(0, 1, 1, 267);
  }

  @Test
  void aRealGamesFramesAreWhatTheApiDocumentDescribes() throws IOException {
    Ruleset depths = Rulesets.builtIn().named("depths");
    TestGame real = new TestGame(TestGame.header(UUID.randomUUID(), "m", depths, true), null);
    topics.deliver(GAMES, real.start(), real.playAs(ReferenceBot.GREEDY), real.finish());
    int turns = real.state().turn();

    for (int step = 0; step <= 20; step++) {
      String route = "/frames?count=0&from=" + step * turns / 20 + "&reveal=" + (step % 2 == 0);
      assertDescribedBy(FrameSchema.class, real.get(route).expect(200).json().at("/start/frame"));
    }
    assertThat(real.get("").json().path("causeOfDeath").asText())
        .isEqualTo(real.state().causeOfDeath());
    assertThat(real.get("/timeline").json().path("moments").findValuesAsText("kind"))
        .contains("danger")
        .endsWith("death");
  }

  @Test
  void theTimelineOfALongGameIsShortAndSpansIt() {
    topics.deliver(GAMES, game.start(), game.waitTurns(2501), game.finish());

    JsonNode timeline = game.get("/timeline").expect(200).json();

    assertThat(timeline.path("points").findValues("turn"))
        .map(JsonNode::asInt)
        .hasSizeBetween(300, 600)
        .startsWith(0)
        .endsWith(2501)
        .isSorted();
    assertThat(timeline.at("/moments/0/kind").asText()).isEqualTo("abandoned");
  }

  @Test
  void framesStopAtTheLastTurn() {
    topics.deliver(GAMES, game.start(), game.waitTurns(1200), game.finish());

    JsonNode page = game.get("/frames?from=1198&count=50&reveal=true").expect(200).json();
    JsonNode beyond = game.get("/frames?from=9999").expect(200).json();

    assertThat(page.at("/start/frame").has("minds")).isTrue();
    assertThat(page.path("turns"))
        .map(turn -> turn.path("turn").asInt())
        .containsExactly(1199, 1200);
    assertThat(beyond.at("/start/turn").asInt()).isEqualTo(1200);
    assertThat(beyond.path("turns")).isEmpty();
  }

  @Test
  void reasoningStoredInOneRowIsFoundFromAnyTurn() {
    topics.deliver(GAMES, game.start());
    topics.deliver(GAMES, game.say("1"), game.say("2"), game.say("3"));
    topics.deliver(GAMES, game.say("4"), game.say("5"));

    for (int from = 0; from <= 3; from++) {
      JsonNode page = game.get("/frames?count=2&from=" + from).expect(200).json();
      assertThat(page.path("turns").findValuesAsText("reasoning"))
          .containsExactly("" + (from + 1), "" + (from + 2));
    }
  }

  @Test
  void aGameHasAPictureAndAGif() throws IOException {
    topics.deliver(GAMES, game.start(), game.say("a thought"), game.finish());

    assertThat(width(game.get("/picture.png").expect(200).bytes())).isGreaterThan(1000);
    assertThat(width(game.get("/replay.gif").expect(200).bytes())).isGreaterThan(500);
    game.get("/replay.gif?from=5").expect(400);
  }

  @Test
  void theAtlasComesWithItsPicture() {
    Atlas atlas = Atlas.builtIn();

    assertThat(http().get("/api/atlas").expect(200).text())
        .isEqualTo(atlas.json().put("png", atlas.png()).toString());
  }

  /** Reading and writing again would add a missing number, and refuse an unknown field. */
  private static void assertDescribedBy(Class<? extends Record> schema, JsonNode answer)
      throws IOException {
    assertThat(STRICT.<JsonNode>valueToTree(STRICT.treeToValue(answer, schema))).isEqualTo(answer);
  }

  private static int width(byte[] picture) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(picture)).getWidth();
  }
}
