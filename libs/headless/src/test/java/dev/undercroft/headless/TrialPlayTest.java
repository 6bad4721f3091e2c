package dev.undercroft.headless;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Track;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.replay.Replay;
import dev.undercroft.replay.ReplayJson;
import dev.undercroft.replay.Verifier;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Trials;
import dev.undercroft.views.affordances.ActionIds;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.frame.Frames;
import dev.undercroft.views.input.Input;
import dev.undercroft.views.input.Played;
import dev.undercroft.views.scene.Scene;
import dev.undercroft.views.wire.ObservationJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** How a trial differs from other games, to its player. */
class TrialPlayTest {
  private static final Ruleset TRIALS = Rulesets.trials();
  private static final DungeonSource LEVERS = Trials.source("levers", 3, "1");
  private static final List<Action> SOLUTION = solution(LEVERS);

  private final Protocol protocol = new Protocol();

  static List<String> families() {
    return Trials.FAMILIES.stream().map(Family::name).toList();
  }

  private static List<Action> solution(DungeonSource source) {
    return Trials.solve(TRIALS, Dungeons.make(TRIALS, source)).actions();
  }

  @Test
  void aReplysListStopsAtAClueButTheActionsInputDoesNot() {
    HeadlessGame byReply = HeadlessGame.start(TRIALS, LEVERS);
    HeadlessGame byActions = byReply.copy();

    Played stopped = byReply.play(new Input.ByReply("Action: " + ActionIds.of(SOLUTION)), null);
    byActions.play(new Input.ByActions(SOLUTION), null);

    assertThat(stopped.stop().because()).isEqualTo("you found a clue");
    assertThat(byReply.known().clues()).hasSize(1);
    assertThat(byReply.over()).isFalse();
    assertThat(byActions.known().score()).isEqualTo(100);
  }

  @Test
  void missesCountTowardsTheCallLimitWhichEndsTheTrial() {
    protocol.ask("{'op':'create','trial':'levers','seed':1}");
    JsonNode first = protocol.ask("{'op':'step','gameId':'game-1','text':'Action: wait'}");
    int limit = first.at("/scene/trial/callLimit").asInt();
    assertThat(limit).isEqualTo(first.at("/scene/trial/turnLimit").asInt() + Brief.SPARE_CALLS);

    String miss = "{'op':'step','gameId':'game-1','text':'Hmm.','format':'prompt'}";
    JsonNode answer = first;
    for (int call = 2; call < limit; call++) {
      answer = protocol.ask(miss);
      assertThat(answer.path("callsLeft").asInt()).isEqualTo(limit - call);
    }
    assertThat(answer.path("scene").asText()).endsWith("Calls left: 1.\n");
    assertThat(answer.at("/outcome/status").asText()).isEqualTo("in_progress");

    JsonNode outcome = protocol.ask(miss).path("outcome");
    assertThat(outcome.path("reason").asText()).isEqualTo("timeout");
    assertThat(outcome.path("turns").asInt()).isEqualTo(1);
  }

  @Test
  void aTrialMayBePassedWithItsLastCall() {
    HeadlessGame game = HeadlessGame.start(TRIALS, LEVERS);
    while (game.callsMade() < Brief.callLimit(game.known().turnCap()) - 1) {
      game.play(new Input.ByReply("Hmm."), null);
    }
    game.play(new Input.ByActions(SOLUTION), null);

    assertThat(game.known().score()).isEqualTo(100);
  }

  @ParameterizedTest
  @EnumSource
  void thereAreNoMacrosWhicheverTrackIsAsked(Track asked) {
    HeadlessGame game = HeadlessGame.start(TRIALS, LEVERS, asked);

    assertThat(game.track()).isEqualTo(Track.BARE);
    assertThat(Affordances.of(game.known(), asked).list()).allMatch(each -> each.action() != null);
    for (Input macro :
        List.of(
            new Input.ByAffordance("explore"),
            new Input.ByAffordance("goto:3,1"),
            new Input.ByReply("Action: rest"),
            new Input.ByClick(3, 1))) {
      assertThat(game.play(macro, null).miss()).as("%s", macro).isNotNull();
    }
  }

  @Test
  void theContractsObservationTellsTheGoalLimitsRulesAndClues() {
    HeadlessGame game = HeadlessGame.start(TRIALS, LEVERS);
    game.play(new Input.ByReply("Action: " + ActionIds.of(SOLUTION)), null);
    game.play(Action.WAIT, null);

    Knowledge known = game.known();
    assertThat(new String(ObservationJson.bytes(known), UTF_8))
        .contains("Goal: " + known.brief().goal(), "Limits: " + known.turnCap() + " turns")
        .contains(known.brief().rules())
        .contains("Clue: " + known.clues().get(0));
  }

  @ParameterizedTest
  @MethodSource("families")
  void noViewChangesWhenAllThatThePlayerDoesNotKnowIsDrawnAnew(String family) {
    for (int level : new int[] {2, 7}) {
      Dungeon trial = Dungeons.make(TRIALS, Trials.source(family, level, "1"));
      Game game = Game.start(TRIALS, trial);
      for (Action action : Trials.solve(TRIALS, trial).actions()) {
        if (game.turn() % 4 == 0) {
          Game other = game.withOtherSecrets(level + "/" + game.turn());
          assertThat(other.stateHash()).isNotEqualTo(game.stateHash());
          assertThat(views(other))
              .as("level %d, turn %d", level, game.turn())
              .isEqualTo(views(game));
        }
        game.play(action);
      }
    }
  }

  private static List<String> views(Game game) {
    Knowledge known = game.knowledge();
    Scene scene = Scene.of(known);
    return List.of(
        new String(ObservationJson.answer(known), UTF_8),
        scene.json().toString(),
        scene.fullText(),
        scene.hash(),
        Affordances.of(known).json().toString(),
        Frames.of(known).json().toString());
  }

  @ParameterizedTest
  @MethodSource("families")
  void aTrialsReplayVerifiesUnlessItClaimsAnotherLevel(String family) {
    DungeonSource source = Trials.source(family, 3, "1");
    HeadlessGame game = HeadlessGame.start(TRIALS, source);
    game.play(new Input.ByActions(solution(source)), null);
    String file = new String(ReplayJson.write(game.replay()), UTF_8);
    String harder = file.replaceFirst("\"levelIndex\": ?3", "\"levelIndex\":4");

    assertThat(game.known().score()).isEqualTo(100);
    assertThat(verifies(file)).isTrue();
    assertThat(verifies(harder)).isFalse();
  }

  private static boolean verifies(String file) {
    Replay replay = ReplayJson.read(file.getBytes(UTF_8));
    return new Verifier(Dungeons::make).verify(replay).matches();
  }

  @Test
  void anOperatorsPackNamedTrialsIsStillAnOrdinaryRuleset(@TempDir Path packs) throws IOException {
    Files.writeString(
        packs.resolve("trials.yaml"),
        "formatVersion: 1\nname: trials\nversion: 1\nextends: classic@1\n");
    Protocol withPack = new Protocol(Rulesets.withPacks(packs));

    withPack.ask("{'op':'create','ruleset':'trials','seed':1}");
    JsonNode explored = withPack.ask("{'op':'step','gameId':'game-1','affordance':'explore'}");
    withPack.ask("{'op':'abandon','gameId':'game-1'}");
    withPack.ask("{'op':'create','trial':'levers'}");

    assertThat(explored.path("turnsPlayed").asInt()).isPositive();
    assertThat(explored.path("scene").has("trial")).isFalse();
    assertThat(verifies(withPack.ask("{'op':'replay','gameId':'game-1'}").toString())).isTrue();
    assertThat(withPack.ask("{'op':'observe','gameId':'game-2','format':'text'}").toString())
        .contains("Goal: ");
  }
}
