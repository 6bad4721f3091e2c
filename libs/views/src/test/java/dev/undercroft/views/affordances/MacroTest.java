package dev.undercroft.views.affordances;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Game;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.views.input.Input;
import dev.undercroft.views.input.Inputs;
import dev.undercroft.views.input.Played;
import dev.undercroft.views.scene.Drawn;
import dev.undercroft.views.scene.Scene;
import java.util.List;
import org.junit.jupiter.api.Test;

class MacroTest {
  private static Played choose(Game game, String id) {
    Played played = Inputs.play(game, new Input.ByAffordance(id));
    assertThat(played.miss()).as(id).isNull();
    return played;
  }

  private static List<String> ids(Game game) {
    return Affordances.of(game.knowledge()).list().stream().map(Affordance::id).toList();
  }

  @Test
  void exploringStopsOnTheTurnThatAMonsterComesIntoView() {
    Game game =
        Drawn.level(
            """
    ################
    #@............j#
    ################""");
    Played played = choose(game, "explore");
    assertThat(played.stop()).isEqualTo(new Stop(Stop.Kind.MONSTER, "a slime came into view"));
    assertThat(played.macro()).isTrue();
    assertThat(game.knowledge().monsters()).hasSize(1);
    assertThat(Drawn.playerIn(game).x()).isEqualTo(14 - Ruleset.SIGHT_RADIUS);
  }

  @Test
  void exploringStopsAtAFindAndThenFetchesIt() {
    Game game =
        Drawn.level(
            """
    #########
    #@.+...%#
    #########""");
    assertThat(choose(game, "explore").stop())
        .isEqualTo(new Stop(Stop.Kind.DISCOVERY, "you found ration"));
    assertThat(choose(game, "explore").stop().kind()).isEqualTo(Stop.Kind.DONE);
    assertThat(game.knowledge().pack()).extracting(SeenItem::name).containsExactly("ration");
    assertThat(ids(game)).doesNotContain("explore");
  }

  @Test
  void aJourneyGoesRoundATrap() {
    Game game =
        Drawn.level(
            """
    #######
    #@.^.O#
    #.....#
    #######""");
    assertThat(choose(game, "portal").messages())
        .noneMatch(line -> line.contains("trap"))
        .contains("You have won!");
  }

  @Test
  void aTrapInTheOnlyWayIsAnnounced() {
    Game game = Drawn.level("#######\n#@.^.O#\n#######");
    assertThat(Affordances.of(game.knowledge()).find("portal").orElseThrow().label())
        .contains("through a trap");
    assertThat(choose(game, "portal").stop().kind()).isEqualTo(Stop.Kind.DANGER);
    assertThat(choose(game, "portal").stop()).isEqualTo(Stop.ENDED);
  }

  @Test
  void aLockedDoorIsOfferedOnceAKeyIsCarried() {
    Game game = Drawn.level("########\n#-@..=O#\n########");
    assertThat(ids(game)).doesNotContain("unlock:5,1");
    choose(game, "take:1,1");
    assertThat(choose(game, "unlock:5,1").messages())
        .anyMatch(line -> line.startsWith("You unlock"));
  }

  @Test
  void aPushWalksRoundTheBoulderFirst() {
    Game game =
        Drawn.level(
            """
    ######
    #.0_@#
    #....#
    ######""",
            Options.SOKOBAN);
    assertThat(ids(game)).noneMatch(id -> id.contains("southwest") || id.startsWith("smash"));
    assertThat(choose(game, "push:2,1:east").stop()).isEqualTo(Stop.ENDED);
    assertThat(game.score()).isEqualTo(100);
  }

  @Test
  void aFallingRockPutsTheWayOutFirst() {
    Game game =
        Drawn.level(
            """
    #####
    ##8##
    ##@##
    #..:#
    #####""");
    choose(game, "move:south");
    assertThat(Scene.of(game.knowledge()).text()).contains("falling onto your tile");
    choose(game, ids(game).get(0));
    assertThat(game.knowledge().player().hp()).isEqualTo(game.knowledge().player().maxHp());
  }

  @Test
  void aFightEndsWithTheMonsterAndARestWithFullHealth() {
    Game game = Drawn.level("#######\n#@...j#\n#######");
    Played last = choose(game, "fight");
    while (last.stop().kind() == Stop.Kind.DANGER) {
      last = choose(game, "fight");
    }
    assertThat(last.stop()).isEqualTo(Stop.done("the slime died"));
    choose(game, "rest");
    assertThat(game.knowledge().player().hp()).isEqualTo(game.knowledge().player().maxHp());
    assertThat(ids(game)).doesNotContain("rest", "fight");
  }

  @Test
  void aLongWalkStopsAtTheLimit() {
    Game game = Drawn.level("#".repeat(400) + "\n#@" + ".".repeat(397) + "#\n" + "#".repeat(400));
    Played played = choose(game, "explore");
    assertThat(played.actions()).hasSize(Macro.MAX_TURNS);
    assertThat(played.stop().kind()).isEqualTo(Stop.Kind.LIMIT);
  }
}
