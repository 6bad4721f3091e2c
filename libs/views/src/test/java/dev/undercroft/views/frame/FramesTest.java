package dev.undercroft.views.frame;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Game;
import dev.undercroft.views.scene.Drawn;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class FramesTest {
  private static final int TURNS = 150;

  @Test
  void theChangesAddUpToTheWholeFrame() {
    Game game = Drawn.generated(Drawn.DEPTHS, 4);
    Random random = new Random(4);
    Frame before = Frames.of(game.knowledge());
    ObjectNode held = before.json().deepCopy();
    Map<Integer, Integer> tiles = laid(new TreeMap<>(), held.remove("tiles"));
    while (game.turn() < TURNS && !game.over()) {
      game.play(step(random));
      Frame now = Frames.of(game.knowledge());
      ObjectNode change = now.changeFrom(before).deepCopy();
      laid(tiles, change.path("tiles"));
      merge(held, change.without("tiles"));

      ObjectNode whole = now.json();
      assertThat(tiles).isEqualTo(laid(new TreeMap<>(), whole.remove("tiles")));
      assertThat(held).isEqualTo(whole);
      before = now;
    }
    assertThat(game.turn()).isGreaterThan(20);
  }

  @Test
  void aFrameTellsNoSecretButARevealedOneDoes() {
    for (int seed = 0; seed < 3; seed++) {
      Game game = Drawn.generated(Drawn.DEPTHS, seed);
      Random random = new Random(seed);
      while (game.turn() < TURNS && !game.over()) {
        game.play(step(random));
      }
      Game other = game.withOtherSecrets("other");
      assertThat(Frames.of(other.knowledge()).json()).isEqualTo(Frames.of(game.knowledge()).json());
      assertThat(Frames.revealed(other).json()).isNotEqualTo(Frames.revealed(game).json());
    }
  }

  @Test
  void aPushAndABlowAreCuesToAnimate() {
    Game game =
        Drawn.level(
            """
    ######
    #@0..#
    ######""");
    game.play(new Action.Move(Direction.EAST));
    assertThat(Frames.of(game.knowledge()).json().path("events").toString())
        .contains("{\"type\":\"roll\",\"at\":[3,1],\"from\":[2,1]}");

    game =
        Drawn.level(
            """
    ####
    #@z#
    ####""");
    game.play(new Action.Attack(Direction.EAST));
    JsonNode blow = Frames.of(game.knowledge()).json().at("/events/0");
    assertThat(blow.toString()).contains("\"type\":\"hit\",\"at\":[2,1]", "\"attacker\":0");
  }

  private static Action step(Random random) {
    return new Action.Move(Direction.ALL.get(random.nextInt(Direction.ALL.size())));
  }

  private static Map<Integer, Integer> laid(Map<Integer, Integer> tiles, JsonNode runs) {
    for (JsonNode run : runs) {
      for (int i = 1; i < run.size(); i++) {
        tiles.put(run.get(0).intValue() + i - 1, run.get(i).intValue());
      }
    }
    return tiles;
  }

  private static void merge(ObjectNode target, JsonNode patch) {
    for (var field : patch.properties()) {
      if (field.getValue().isNull()) {
        target.remove(field.getKey());
      } else if (field.getValue().isObject()
          && target.get(field.getKey()) instanceof ObjectNode inner) {
        merge(inner, field.getValue());
      } else {
        target.set(field.getKey(), field.getValue());
      }
    }
  }
}
