package dev.undercroft.bots;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.bots.play.LocalGames;
import dev.undercroft.bots.play.ReferencePlayer;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.Track;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.views.input.Call;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The guided list plays a fair game by itself. The plain one is worth no more than chance. */
class FirstChoiceTest {
  private static final Ruleset DEPTHS = Rulesets.builtIn().named("depths@1");

  private static Dungeon dungeon(int seed) {
    return Dungeons.onDemand(DEPTHS, DungeonSource.generated(DEPTHS.ref(), Integer.toString(seed)));
  }

  private static double meanScore(Function<Integer, Chooser> chooser) {
    return IntStream.rangeClosed(1, 100)
        .map(
            seed ->
                LocalGames.play(DEPTHS, dungeon(seed), Track.PLAIN, chooser.apply(seed))
                    .game()
                    .score())
        .average()
        .orElseThrow();
  }

  @Test
  void onGuidedItTakesTheFirstChoiceEveryTimeAndGetsFar() {
    LocalGames.Finished finished =
        ReferencePlayer.named(" First ").play(DEPTHS, dungeon(1), Track.GUIDED);

    assertThat(finished.calls()).allMatch(Call::first);
    assertThat(finished.calls().stream().mapToInt(Call::turnsPlayed).sum())
        .isEqualTo(finished.game().turn());
    assertThat(finished.game().score()).isGreaterThan(10);
  }

  @Test
  @Tag("slow")
  void onPlainItScoresWithinThreePointsOfARandomChoice() {
    double atRandom =
        meanScore(seed -> Seeds.stream(Integer.toString(seed), "random-choice")::pick);

    assertThat(meanScore(seed -> Chooser.FIRST)).isBetween(atRandom - 3, atRandom + 3);
  }
}
