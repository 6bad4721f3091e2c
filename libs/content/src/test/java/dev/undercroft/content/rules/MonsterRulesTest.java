package dev.undercroft.content.rules;

import static dev.undercroft.content.rules.Stage.play;
import static dev.undercroft.content.rules.Stage.wounds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.kinds.Behaviour;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonsterRulesTest {
  private static long count(List<String> messages, String opening) {
    return messages.stream().filter(message -> message.startsWith(opening)).count();
  }

  private static void waitFor(Game game, String opening) {
    for (int turns = 0; count(play(game, "."), opening) == 0; turns++) {
      assertThat(turns).as("turns before '%s'", opening).isLessThan(30);
    }
  }

  @ParameterizedTest
  @CsvSource({"slime, 2", "goblin, 4", "wolf, 6"})
  void speedSetsTheBlowsInFourTurns(String monster, int blows) {
    Game game = new Stage("@.").awake(monster, 1, 0).start();
    waitFor(game, "The " + monster + " hits");
    Game copy = game.copy();
    assertThat(count(play(copy, "...."), "The " + monster + " hits"))
        .isBetween(blows - (copy.over() ? 1L : 0L), (long) blows);
  }

  @Test
  void aSleeperIgnoresAPlayerWhoStandsStillAndABlowOnItCountsThrice() {
    Game game = new Stage("@.").asleep("zombie", 1, 0).start();
    assertThat(play(game, "....................")).isEmpty();
    assertThat(play(game, "e").get(0)).matches("You ambush the zombie for (9|12|15)\\.");
    assertThat(play(game, "e").get(0)).matches("You hit the zombie for [345]\\.");
  }

  @Test
  void darknessHidesThePlayerUntilTheLanternIsLit() {
    Game game = new Stage("@....").dark().awake("skeleton", 4, 0).start();
    assertThat(play(game, "....................")).isEmpty();
    play(game, new Action.Use("lantern"));
    waitFor(game, "The skeleton hits");
  }

  @Test
  void aMonsterHuntsWhereItLastSawThePlayer() {
    Game game = new Stage("@\"...", ".####", ".####", ".####").awake("skeleton", 4, 0).start();
    waitFor(game, "The skeleton notices");
    play(game, "sss");
    Position quarry = game.reveal().minds().get(0).quarry();
    assertThat(quarry).isNotEqualTo(Stage.position(game));
  }

  @Test
  void anArcherShootsFromAfar() {
    Game game = new Stage("@.....").awake("goblin-archer", 5, 0).start();
    waitFor(game, "The goblin-archer shoots you");
    assertThat(game.knowledge().monsters().get(0).x()).isGreaterThan(1);
  }

  @Test
  void aHurtKoboldRuns() {
    Game game = new Stage("@.........").awake("kobold", 1, 0).seed("runner").start();
    waitFor(game, "The kobold hits");
    Set<Awareness> moods = EnumSet.noneOf(Awareness.class);
    play(game, new Action.Drop("dagger"));
    for (int blows = 0; blows < 3; blows++) {
      play(game, new Action.Attack(Direction.EAST));
      game.knowledge().monsters().forEach(kobold -> moods.add(kobold.awareness()));
    }
    assertThat(moods).contains(Awareness.FLEEING);
  }

  @Test
  void aThiefDropsItsLootWhenItDies() {
    Game game = new Stage("@.").awake("cutpurse", 1, 0).start();
    waitFor(game, "A thief steals");
    assertThat(game.knowledge().pack()).hasSize(1);
    while (!game.knowledge().monsters().isEmpty()) {
      play(game, "e");
    }
    assertThat(game.knowledge().items(1, 0))
        .extracting(SeenItem::name)
        .hasSize(2)
        .containsAnyOf("lantern", "ration");
  }

  @Test
  void aSummonerStopsAtItsLimit() {
    Game game = new Stage("@\"...", "#\"...", "##...").awake("necromancer", 3, 0).start();
    play(game, ".".repeat(100));
    assertThat(game.reveal().minds()).hasSize(4);
  }

  @Test
  void aBossMarksItsBlowATurnAheadAndItLandsOnlyThere() {
    Game game = new Stage(".....", "@....", ".....").awake("elder-wyrm", 4, 1).start();
    waitFor(game, "The elder-wyrm winds up");
    assertThat(game.knowledge().threatened(0, 1)).isTrue();
    Game dodger = game.copy();
    assertThat(play(dodger, "n")).contains("The blow misses you.");
    assertThat(wounds(dodger)).isZero();
    play(game, ".");
    assertThat(wounds(game))
        .isEqualTo(
            Stage.DEPTHS.monster("elder-wyrm").behaviours().stream()
                .mapToInt(blow -> ((Behaviour.WindsUp) blow).damage())
                .sum());
  }
}
