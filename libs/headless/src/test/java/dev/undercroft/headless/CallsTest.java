package dev.undercroft.headless;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.Track;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.replay.Replay;
import dev.undercroft.replay.ReplayJson;
import dev.undercroft.replay.Verifier;
import dev.undercroft.views.input.Call;
import dev.undercroft.views.input.Input;
import dev.undercroft.views.input.Played;
import dev.undercroft.views.input.Usage;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every input is a call in the replay, and the replay alone rebuilds the game call by call. */
class CallsTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String THINKING =
      "<think>Perhaps {\"affordance\": \"wait\"}</think>\nAction: explore";

  private final Operations operations = new Operations(Rulesets.builtIn(), ended -> {});

  /** Single quotes stand for double ones. */
  private JsonNode ask(String request) throws IOException {
    return operations.answer(JSON.readTree(request.replace('\'', '"')));
  }

  private JsonNode replayOfSixCalls() throws IOException {
    ask("{'op':'create','ruleset':'depths','seed':1,'track':'Plain'}");
    ask(
        "{'op':'step','gameId':'game-1','affordance':'fight','usage':{'inputTokens':900,'seconds':0.5}}");
    operations.answer(
        JSON.createObjectNode().put("op", "step").put("gameId", "game-1").put("text", THINKING));
    ask("{'op':'step','gameId':'game-1','action':'wait'}");
    ask("{'op':'step','gameId':'game-1','text':'I have no idea.'}");
    ask("{'op':'step','gameId':'game-1','key':'.'}");
    ask("{'op':'step','gameId':'game-1','actions':[{'action':'wait'},{'action':'pickup'}]}");
    ask("{'op':'step','gameId':'game-1','label':'go north'}");
    ask("{'op':'abandon','gameId':'game-1'}");
    return ask("{'op':'replay','gameId':'game-1'}");
  }

  @Test
  void theReplayHoldsTheTrackAndEveryInputWithWhatCameOfIt() throws IOException {
    JsonNode replay = replayOfSixCalls();

    assertThat(replay.path("track").asText()).isEqualTo("plain");
    assertThat(replay.at("/calls/0").toString().replace('"', '\''))
        .isEqualTo(
            "{'turn':0,'text':'fight','choice':null,'first':false,'turnsPlayed':0,'stop':'miss','stoppedBecause':'on the plain track, fight:N names one monster','usage':{'inputTokens':900,'seconds':0.5}}");
    assertThat(replay.at("/calls/1/text").asText()).isEqualTo(THINKING);
    assertThat(replay.path("calls").findValuesAsText("choice"))
        .containsExactly("null", "explore", "null", "wait", "wait pickup", "move:north");
    int explored = replay.at("/calls/1/turnsPlayed").asInt();
    assertThat(explored).isPositive();
    assertThat(replay.path("calls").findValues("turn"))
        .map(JsonNode::asInt)
        .containsExactly(0, 0, explored + 1, explored + 1, explored + 2, explored + 4);
  }

  @ParameterizedTest
  @EnumSource
  void sendingEachCallsTextAgainRebuildsTheGame(Track track) {
    Ruleset depths = Rulesets.builtIn().named("depths");
    HeadlessGame game =
        HeadlessGame.start(depths, DungeonSource.generated(depths.ref(), "2"), track);
    Dice dice = Seeds.stream("2", "calls");
    for (int call = 0; call < 60 && !game.over(); call++) {
      String id =
          dice.chance(20)
              ? "dance"
              : dice.chance(50) ? "explore" : dice.pick(game.affordances().list()).id();
      game.play(new Input.ByReply("Let me see.\nAction: " + id), null, new Usage(call, 7, null));
    }
    if (!game.over()) {
      game.abandon();
    }
    Replay replay = ReplayJson.read(ReplayJson.write(game.replay()));
    assertThat(replay).isEqualTo(game.replay());
    assertThat(replay.calls()).anyMatch(Call::miss);
    assertThat(replay.origin().assisted()).isEqualTo(track != Track.BARE);

    HeadlessGame again =
        HeadlessGame.start(
            Rulesets.load(replay.source().ruleset()), replay.source(), replay.track());
    for (Call call : replay.calls()) {
      assertThat(again.known().turn()).isEqualTo(call.turn());
      Input input = new Input.ByReply(call.text());
      Played played = again.play(input, null);
      assertThat(Call.of(call.turn(), input, played, call.usage())).isEqualTo(call);
      assertThat(played.actions())
          .isEqualTo(replay.actions().subList(call.turn(), call.turn() + call.turnsPlayed()));
    }
    assertThat(again.known().turn()).isEqualTo(replay.turns().size());
  }

  @Test
  void aCallKnowsWhetherItTookTheFirstChoiceHoweverItWasWorded() {
    Ruleset classic = Rulesets.builtIn().named("classic");
    HeadlessGame game = HeadlessGame.start(classic, DungeonSource.generated(classic.ref(), "1"));

    assertThat(
            game.copy()
                .play(new Input.ByLabel(game.affordances().list().get(0).label()), null)
                .first())
        .isTrue();
    assertThat(
            game.copy()
                .play(new Input.ByAffordance(game.affordances().list().get(1).id()), null)
                .first())
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      {'op':'create','track':'easy'} | track
      {'op':'batch','track':'bare','macros':true} | macros
      {'op':'step','gameId':'game-1','key':'.','usage':7} | usage
      {'op':'step','gameId':'game-1','key':'.','usage':{'inputTokens':-1}} | usage.inputTokens
      {'op':'step','gameId':'game-1','key':'.','usage':{'outputTokens':1.5}} | usage.outputTokens
      {'op':'step','gameId':'game-1','key':'.','usage':{'outputTokens':'9'}} | usage.outputTokens
      {'op':'step','gameId':'game-1','key':'.','usage':{'seconds':1e999}} | usage.seconds
      """)
  void aFaultyFieldIsNamedAndNothingIsPlayed(String request, String field) throws IOException {
    ask("{'op':'create'}");

    assertThatThrownBy(() -> ask(request))
        .isInstanceOfSatisfying(
            BadInput.class, fault -> assertThat(fault.details()).containsOnlyKeys(field));
    assertThat(ask("{'op':'observe','gameId':'game-1','format':'json'}").at("/scene/turn").asInt())
        .isZero();
  }

  @Test
  void callsThatDoNotFitTheActionsFailTheCheck() throws IOException {
    String replay = replayOfSixCalls().toString();
    Verifier verifier = new Verifier(Dungeons::make);

    assertThat(verifier.verify(ReplayJson.read(replay.getBytes(UTF_8))).difference()).isNull();
    assertThat(
            verifier
                .verify(
                    ReplayJson.read(
                        replay.replace("\"turnsPlayed\":2,", "\"turnsPlayed\":3,").getBytes(UTF_8)))
                .difference())
        .startsWith("calls: call ");
    assertThatThrownBy(
            () -> ReplayJson.read(replay.replace("\"miss\"", "\"oops\"").getBytes(UTF_8)))
        .hasMessageStartingWith("call 1 (line 1): stop");
  }
}
