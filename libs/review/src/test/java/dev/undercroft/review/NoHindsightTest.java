package dev.undercroft.review;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.bots.play.Explorer;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.belief.Belief;
import dev.undercroft.engine.belief.Recollection;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the player could not know leaves a turn's advice the same. */
class NoHindsightTest {
  private static final String LEVEL =
      """
      g = goblin awake
      ! = %s

      #############
      #@g.!#%s#
      #g..>#......#
      #############""";

  private static final SampleFloors SAMPLES = new SampleFloors(Depths.RULESET);
  private static final List<Action> UNDRESS = List.of(new Action.Drop("leather-armor"));
  private static final Review PLAIN = review("health-potion", "......", "one");

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "unseen monsters, health-potion, .T..o., one",
    "unseen tiles,    health-potion, .##^.., one",
    "a potion's kind, poison-potion, ......, one",
    "the seed,        health-potion, ......, other"
  })
  void aLevelsReviewIgnores(String secret, String potion, String behindTheWall, String seed) {
    Review review = review(potion, behindTheWall, seed);

    assertThat(PLAIN.mistakes().get(0).survival().played()).isStrictlyBetween(0.0, 1.0);
    // The line alone is played in the real game.
    assertThat(review.mistakes())
        .as(secret)
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("line")
        .isEqualTo(PLAIN.mistakes());
    assertThat(review.danger()).as(secret).isEqualTo(PLAIN.danger());
  }

  @Test
  void deepInAGeneratedDungeonAllTheSecretsMayChange() {
    Game game = Depths.generated("3");
    List<Action> actions = Depths.playedBy("greedy", game).actions();
    Action last = actions.get(actions.size() - 1);
    var recollection = new Recollection();
    Explorer explorer = Explorer.takingOver(game.knowledge());
    for (Action action : actions.subList(0, actions.size() - 1)) {
      recollection.watch(game.knowledge());
      explorer.watch(game.knowledge());
      game.play(action);
    }
    Game other = game.withOtherSecrets("other");

    Advice advice = advise(game, recollection.copy(), explorer.copy(), last);

    assertThat(game.floor()).isEqualTo(5);
    assertThat(other.stateHash()).isNotEqualTo(game.stateHash());
    assertThat(advice).isNotNull().isEqualTo(advise(other, recollection, explorer, last));
  }

  private static Advice advise(
      Game game, Recollection recollection, Explorer explorer, Action played) {
    recollection.watch(game.knowledge());
    explorer.watch(game.knowledge());
    Belief belief = recollection.belief(game.knowledge(), SAMPLES);
    var moment = new Moment(game, belief, explorer.withoutPuzzles(), new Work(() -> false));
    return Judge.advise(moment, moment.opening(played));
  }

  private static Review review(String potion, String behindTheWall, String seed) {
    Game start = Depths.level(LEVEL.formatted(potion, behindTheWall), seed);
    return new Reviewer().review(start, UNDRESS, List.of(), () -> false);
  }
}
