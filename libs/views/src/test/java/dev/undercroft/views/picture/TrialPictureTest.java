package dev.undercroft.views.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Trial;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.views.frame.Frames;
import dev.undercroft.views.scene.Drawn;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrialPictureTest {
  private static final Ruleset TRIALS = Rulesets.trials();
  private static final int WIDTH = 40;

  @Test
  void leversGatesTrapsAndLetteredPotionsAreLabelled() {
    assertThat(
            Frames.of(hall("lever-a", 1).knowledge()).json().get("labels").findValuesAsText("text"))
        .containsExactly("a", "1", "2", "7", "c");
    assertThat(Frames.of(Drawn.level("@^|").knowledge()).json().has("labels")).isFalse();
  }

  @Test
  void aPictureShowsTheWholeFloorAndALeversLetter() {
    Knowledge known = hall("lever-a", 1).knowledge();
    assertThat(Picture.window(known)).isEqualTo(new Knowledge.Box(-1, -1, WIDTH, 0));
    Knowledge.Box lever = new Knowledge.Box(0, 0, 0, 0);
    assertThat(Picture.rgb(known, lever))
        .isNotEqualTo(Picture.rgb(hall("lever-b", 1).knowledge(), lever));
  }

  @Test
  void aPictureShowsWhatALeverMovesOnlyOnceItIsPulled() {
    Game one = hall("lever-a", 1);
    Game other = hall("lever-a", 2);
    byte[] before = Picture.png(one.knowledge(), 1);
    assertThat(Picture.png(other.knowledge(), 1)).isEqualTo(before);

    List.of(one, other).forEach(game -> game.play(new Action.Move(Direction.WEST)));
    byte[] after = Picture.png(one.knowledge(), 1);
    assertThat(Picture.png(other.knowledge(), 1)).isNotEqualTo(after);
    assertThat(Images.readPng(after, 4096).getHeight())
        .isGreaterThan(Images.readPng(before, 4096).getHeight());
  }

  @Test
  void everyMonsterOfATrialHasASprite() {
    assertThat(TRIALS.monsters())
        .allMatch(kind -> Atlas.builtIn().sprite("monster/" + kind.name()) != null);
  }

  private static Game hall(String lever, int gateMoved) {
    FloorMap floor =
        FloorMap.builder("Hall", WIDTH, 1, TRIALS.terrain(Role.FLOOR))
            .terrain(0, 0, TRIALS.terrain(lever))
            .start(1, 0)
            .terrain(2, 0, TRIALS.terrain(Role.RAISED_GATE))
            .terrain(3, 0, TRIALS.terrain(Role.GATE))
            .terrain(4, 0, TRIALS.terrain("trap-7"))
            .item("crimson-potion", 5, 0)
            .item("key", 6, 0)
            .build();
    Trial trial =
        Trial.of(new Brief("hall", 1, "Get out.", List.of()), Trial.Goal.REACH_PORTAL, 1)
            .withLevers(List.of(new Trial.Lever(new Position(0, 0), List.of(gateMoved))));
    return Game.start(
        TRIALS,
        Dungeon.builder("test")
            .options(new Options(true, true, false, false, 9))
            .trial(trial)
            .floor(floor)
            .build());
  }
}
