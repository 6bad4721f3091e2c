package dev.undercroft.views.guide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.content.ContentPack;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.RuleNumber;
import dev.undercroft.engine.kinds.RuleSwitch;
import dev.undercroft.engine.kinds.Rules;
import dev.undercroft.engine.kinds.Stage;
import dev.undercroft.views.affordances.Affordance;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.scene.Drawn;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A pack's rules reach the game, its choices and its guide. */
class ChangedRulesTest {
  private static final String ROCKFALL =
      """
      #######
      ##8####
      ##.####
      #.@0.O#
      #######
      """;

  private static final String HEADER =
      "formatVersion: 1\nname: mine\nversion: 1\nextends: depths@1\n";

  @TempDir Path folder;

  private Path file(String yaml) throws IOException {
    return Files.writeString(folder.resolve("a.yaml"), HEADER + yaml);
  }

  private Ruleset read(String yaml) throws IOException {
    return ContentPack.read(file(yaml)).ruleset();
  }

  private static Game start(Ruleset ruleset) {
    return Game.start(ruleset, Drawn.level(ROCKFALL).dungeon());
  }

  private static List<String> choices(Game game) {
    return Affordances.of(game.knowledge()).list().stream().map(Affordance::id).toList();
  }

  private static String guideWith(Rules rules) {
    return Guide.text(Drawn.DEPTHS.withRules(rules));
  }

  @Test
  void aPackChangesANumberAndSwitchesARuleOffAndItsGuideSaysSo() throws IOException {
    Ruleset gentle = read("rules: {rockDamage: 3, smashing: false}");
    Game usual = start(Drawn.DEPTHS);
    Game changed = start(gentle);
    assertThat(choices(usual)).contains("smash:east");
    assertThat(choices(changed)).doesNotContain("smash:east");

    for (Game game : List.of(usual, changed)) {
      game.play(Action.WAIT);
      game.play(new Action.Attack(Direction.EAST));
    }

    assertThat(usual.knowledge().messages())
        .containsExactly("You smash the boulder.", "The falling-rock hurts you for 8.");
    assertThat(changed.knowledge().messages())
        .containsExactly(
            "The boulder cannot be smashed on this level.", "The falling-rock hurts you for 3.");
    assertThat(Guide.text(Drawn.DEPTHS)).contains("An attack smashes one.");
    assertThat(Guide.text(gentle))
        .contains(
            "- A falling rock or gem hurts for 3.\n", "- Boulders and rocks cannot be smashed.\n")
        .doesNotContain("An attack smashes one.");
  }

  @Test
  void aChangedRuleReplacesItsUsualSentence() throws IOException {
    assertThat(
            Guide.text(
                read(
                    """
        rules:
          damageSpread: 0
          poisonDamage: 4
          waitingPutsOutFire: false
          playerStumblePercent: 10
          stages: [monsters-act, rocks-fall, buttons-press, statuses-tick, oil-burns, hunger-grows]
        """)))
        .contains(
            "A blow does exactly attack minus defense, and at least 1.",
            "- Poison costs 4 hp a turn and stops healing. Burning costs 2. Confusion sends 10% of your steps astray.\n",
            "After your action, in this order: monsters act, rocks and gems fall, boulders press buttons,")
        .containsOnlyOnce("Poison costs")
        .containsOnlyOnce("Wounds do not heal with time.")
        .doesNotContain("give or take", "You regain");
  }

  @ParameterizedTest
  @EnumSource
  void theGuideGivesEveryChangedNumber(RuleNumber rule) {
    int value = Math.min(rule.most(), 97);
    List<String> usual = guideWith(Rules.DEFAULT).lines().toList();

    assertThat(
            guideWith(Rules.DEFAULT.with(rule, value))
                .lines()
                .filter(line -> !usual.contains(line)))
        .singleElement()
        .asString()
        .contains(" " + value);
  }

  @ParameterizedTest
  @EnumSource
  void theGuideTellsOfEveryChangedSwitch(RuleSwitch rule) {
    assertThat(guideWith(Rules.DEFAULT.with(rule, !rule.byDefault())))
        .contains(rule.sentence(!rule.byDefault()));
  }

  @Test
  void theGuideTellsOfEveryMissingStage() {
    for (Stage missing : Stage.DEFAULT) {
      assertThat(
              guideWith(
                  Rules.DEFAULT.withStages(
                      Stage.DEFAULT.stream().filter(stage -> stage != missing).toList())))
          .containsOnlyOnce(missing.whenAbsent());
    }
  }

  @Test
  void restIsOfferedOnlyWhereWoundsHeal() throws IOException {
    Game usual = start(Drawn.DEPTHS);
    Game changed = start(read("rules: {stages: [rocks-fall, buttons-press]}"));
    for (Game game : List.of(usual, changed)) {
      game.play(Action.WAIT);
      game.play(Action.WAIT);
    }

    assertThat(choices(usual)).contains("rest");
    assertThat(choices(changed)).doesNotContain("rest");
  }
}
