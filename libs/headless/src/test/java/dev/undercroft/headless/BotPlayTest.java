package dev.undercroft.headless;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.bots.play.LocalGames;
import dev.undercroft.bots.play.ReferencePlayer;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Track;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Trials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BotPlayTest {
  private final Protocol headless = new Protocol();

  private JsonNode replayOf(String game, String bot) {
    String id = headless.ask("{'op':'create','seed':3," + game + "}").path("gameId").asText();
    headless.ask("{'op':'bot','gameId':'%s'," + bot + "}", id);
    return headless.ask("{'op':'replay','gameId':'%s'}", id);
  }

  @ParameterizedTest
  @ValueSource(strings = {"random", "greedy", "explorer", "first"})
  void aBotPlaysTheGameThatSimPlays(String name) {
    Ruleset classic = Rulesets.builtIn().named("classic");
    var dungeon = Dungeons.make(classic, DungeonSource.generated(classic.ref(), "3"));
    LocalGames.Finished simulated =
        ReferencePlayer.named(name).play(classic, dungeon, Track.GUIDED);

    JsonNode replay = replayOf("'ruleset':'classic'", "'bot':'" + name + "'");

    assertThat(replay.path("stateHash").asText()).isEqualTo(simulated.game().stateHash());
    assertThat(replay.path("calls")).hasSameSizeAs(simulated.calls());
  }

  @Test
  void everyListedBotEndsATrialOfEveryFamilyAndTheSolverPasses() {
    JsonNode names = headless.ask("{'op':'bots','ruleset':'trials'}").path("bots");
    assertThat(names).map(JsonNode::asText).contains("random", "explorer", "first", "solver");
    for (Family family : Trials.FAMILIES) {
      for (JsonNode name : names) {
        JsonNode replay = replayOf("'trial':'" + family.name() + "'", "'bot':" + name);
        assertThat(replay.path("calls").findValuesAsText("stop")).doesNotContain("miss");
        if (name.asText().equals("solver")) {
          assertThat(replay.at("/outcome/result").asText()).as(family.name()).isEqualTo("victory");
        }
      }
    }
  }

  @Test
  void aLimitOnCallsAbandonsTheGame() {
    JsonNode replay = replayOf("'ruleset':'classic'", "'bot':'explorer','maxCalls':7");

    assertThat(replay.path("actions")).hasSize(7);
    assertThat(replay.at("/outcome/reason").asText()).isEqualTo("disconnected");
  }

  @Test
  void aBotNeedsItsRulesetAndAGameThatHasNotBegun() {
    headless.ask("{'op':'create','seed':1}");
    assertThatThrownBy(() -> headless.ask("{'op':'bot','gameId':'game-1','bot':'solver'}"))
        .hasMessageContaining("must be one of random, greedy, explorer, first");
    headless.ask("{'op':'step','gameId':'game-1','action':'wait'}");
    assertThatThrownBy(() -> headless.ask("{'op':'bot','gameId':'game-1','bot':'greedy'}"))
        .hasMessageContaining("at turn 1");
  }
}
