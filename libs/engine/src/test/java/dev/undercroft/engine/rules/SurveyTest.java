package dev.undercroft.engine.rules;

import static dev.undercroft.engine.rules.Actions.move;
import static dev.undercroft.engine.rules.Actions.use;
import static dev.undercroft.engine.rules.Level.level;
import static dev.undercroft.engine.rules.MonsterBuilder.goblin;
import static dev.undercroft.engine.rules.TestKinds.scroll;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Options;
import dev.undercroft.engine.Surroundings;
import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.sight.FieldOfView;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The quick ways to read many tiles must tell just what {@link Knowledge}'s default methods do,
 * which ask about one tile at a time.
 */
class SurveyTest {
  private static final String OPEN_GROUND = ".".repeat(60) + "####\"+'>^_:$$)!ddd";

  private final Random dice = new Random(1);

  @Test
  void onOpenGround() {
    wander(OPEN_GROUND, level -> level);
  }

  @Test
  void whereRocksFallOutOfSight() {
    wander(OPEN_GROUND + "0088**", level -> level);
  }

  @Test
  void inTheDark() {
    wander(OPEN_GROUND + "&08", Level::dark);
  }

  @Test
  void whereAMapShowsTerrainButNoItems() {
    wander(
        OPEN_GROUND + "#".repeat(90) + "0",
        level -> level.carrying(scroll("map", new Effect.MapFloor())).play(use("map")));
  }

  @Test
  void whereAllIsVisible() {
    wander(OPEN_GROUND + "08", level -> level.options(new Options(false, true, false, true, 0)));
  }

  @Test
  void whereBlowsAreWoundUp() {
    Behaviour slam = new Behaviour.WindsUp(Behaviour.Shape.LINE, 6, 1, 3);
    wander(OPEN_GROUND + "gg0", level -> level.with(goblin().that(slam)));
  }

  /** The widths lie on both sides of a byte's tiles, of a field of view's, and of a long's. */
  private void wander(String glyphs, UnaryOperator<Level> setUp) {
    for (int width : new int[] {3, 8, 9, 17, 30, 75}) {
      Level level = setUp.apply(level(anyPicture(glyphs, width, dice.nextInt(2, 22))).hp(900));
      for (int leg = 0; leg < 8; leg++) {
        compare(level.known(), withDefaultMethods(level.known()));
        level.play(3, move(Direction.ALL.get(dice.nextInt(Direction.ALL.size()))));
      }
    }
  }

  private String anyPicture(String glyphs, int width, int height) {
    int start = dice.nextInt(width * height);
    var picture = new StringBuilder();
    for (int at = 0; at < width * height; at++) {
      picture.append(at == start ? '@' : glyphs.charAt(dice.nextInt(glyphs.length())));
      picture.append(at % width == width - 1 ? "\n" : "");
    }
    return picture.toString();
  }

  private void compare(Knowledge quick, Knowledge plain) {
    int radius = dice.nextInt(1, 30);
    assertThat(planes(quick, radius)).isEqualTo(planes(plain, radius));
    assertThat(sight(quick)).isEqualTo(sight(plain));
    int y = quick.player().y() + dice.nextInt(-5, 6);
    assertThat(along(quick, y, quick::nextKnown)).isEqualTo(along(quick, y, plain::nextKnown));
    assertThat(along(quick, y, quick::nextOfNote)).isEqualTo(along(quick, y, plain::nextOfNote));
    for (int x = -1; x <= quick.width(); x++) {
      assertThat(quick.role(x, y)).isEqualTo(plain.role(x, y));
    }
  }

  private static byte[][] planes(Knowledge known, int radius) {
    var around = new Surroundings(radius, item -> item.look().glyph());
    // A survey replaces what the last one wrote.
    around.items[0] = 1;
    known.survey(around);
    return new byte[][] {around.terrain, around.items, around.sight};
  }

  private static int[][] sight(Knowledge known) {
    int[][] rows = new int[2][FieldOfView.SIDE];
    known.scanSight(rows[0], rows[1]);
    return rows;
  }

  private static int[] along(Knowledge known, int y, IntBinaryOperator next) {
    return IntStream.rangeClosed(-1, known.width() + 1).map(x -> next.applyAsInt(x, y)).toArray();
  }

  private static Knowledge withDefaultMethods(Knowledge known) {
    return (Knowledge)
        Proxy.newProxyInstance(
            Knowledge.class.getClassLoader(),
            new Class<?>[] {Knowledge.class},
            (proxy, method, arguments) ->
                method.isDefault()
                    ? InvocationHandler.invokeDefault(proxy, method, arguments)
                    : method.invoke(known, arguments));
  }
}
