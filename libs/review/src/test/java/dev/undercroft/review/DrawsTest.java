package dev.undercroft.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.belief.Belief;
import dev.undercroft.engine.belief.Recollection;
import dev.undercroft.views.wire.Observation;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;

/** Games drawn from what the player knows of a generated dungeon. */
class DrawsTest {
  private static final SampleFloors SAMPLES = new SampleFloors(Depths.RULESET);

  @Test
  void aDrawShowsThePlayerWhatTheGameDoes() {
    int[] counts = new int[2];
    everySoOften(
        (game, recollection) -> {
          Knowledge known = game.knowledge();
          Knowledge drawn = recollection.belief(known, SAMPLES).draw("" + game.turn()).knowledge();
          assertThat(drawn.player()).isEqualTo(known.player());
          assertThat(drawn.pack()).isEqualTo(known.pack());
          assertThat(drawn.identified()).isEqualTo(known.identified());
          assertThat(drawn.score()).isEqualTo(known.score());
          counts[0]++;
          counts[1] += Observation.of(drawn).equals(Observation.of(known)) ? 1 : 0;
        });
    // In the dark, a wall may be drawn in the light of a lamp where there was none.
    assertThat(counts[1]).isGreaterThan(counts[0] * 95 / 100);
  }

  @Test
  void otherSecretsGiveTheSameDraw() {
    everySoOften(
        (game, recollection) -> {
          Knowledge other = game.withOtherSecrets("other").knowledge();
          assertThat(recollection.belief(other, SAMPLES).draw("try").stateHash())
              .isEqualTo(recollection.belief(game.knowledge(), SAMPLES).draw("try").stateHash());
        });
  }

  @Test
  void drawsHoldAboutAsManyMonstersAsTheDungeon() {
    int[] monsters = new int[2];
    everySoOften(
        (game, recollection) -> {
          Game drawn = recollection.belief(game.knowledge(), SAMPLES).draw("" + game.turn());
          monsters[0] += game.reveal().minds().size();
          monsters[1] += drawn.reveal().minds().size();
        });
    assertThat(monsters[1]).isCloseTo(monsters[0], Percentage.withPercentage(15));
  }

  @Test
  void aPotionThatWasFoundThreeTimesIsLikelyToBeACommonKind() {
    Game game = Depths.level("h = life-potion\n\n#######\n#@hhh>#\n#######", "1");
    var recollection = new Recollection();
    recollection.watch(game.knowledge());
    Belief belief = recollection.belief(game.knowledge(), SAMPLES);
    long healing =
        IntStream.range(0, 1000)
            .mapToObj(i -> belief.draw("" + i).reveal().everything().items(2, 1).get(0).name())
            .filter("health-potion"::equals)
            .count();
    // The weights are 6, 3, 2, 2, 2, 2 and 1, and 6 cubed is 78% of the sum of their cubes.
    assertThat(healing).isCloseTo(780L, within(50L));
  }

  private static void everySoOften(BiConsumer<Game, Recollection> check) {
    for (String seed : List.of("1", "6")) {
      Game game = Depths.generated(seed);
      var recollection = new Recollection();
      for (Action action : Depths.playedBy("explorer", game).actions()) {
        recollection.watch(game.knowledge());
        if (game.turn() % 53 == 0) {
          check.accept(game, recollection);
        }
        game.play(action);
      }
    }
  }
}
