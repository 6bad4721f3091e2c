package dev.undercroft.bots;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.bots.play.Tally;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.kinds.Achievement;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * A sample of what {@code sim} shows over 500 seeds. Fixed seeds give the same figures every time.
 */
@Tag("slow")
class BalanceTest {
  private static Tally tally(ReferenceBot bot, String ruleset, int games) {
    Tally tally = new Tally();
    IntStream.rangeClosed(1, games)
        .parallel()
        .forEach(seed -> tally.add(Games.play(bot, ruleset, Integer.toString(seed))));
    return tally;
  }

  @Test
  void classicIsWonByCareAndNeverByChance() {
    assertThat(tally(ReferenceBot.RANDOM, "classic", 30).victories()).isZero();
    assertThat(tally(ReferenceBot.GREEDY, "classic", 50).victories()).isBetween(1, 25);
    assertThat(tally(ReferenceBot.EXPLORER, "classic", 50).victories()).isGreaterThanOrEqualTo(35);
  }

  @Test
  void depthsSetsTheBotsApartAndEveryAchievementCanBeEarned() {
    Tally greedy = tally(ReferenceBot.GREEDY, "depths", 40);
    Tally explorer = tally(ReferenceBot.EXPLORER, "depths", 40);
    assertThat(tally(ReferenceBot.RANDOM, "depths", 40).meanScore()).isLessThan(3);
    assertThat(greedy.meanScore()).isBetween(5.0, 30.0);
    assertThat(explorer.meanScore()).isGreaterThanOrEqualTo(greedy.meanScore() + 20);
    assertThat(explorer.victories()).isBetween(2, 16);
    assertThat(explorer.causesOfDeath().values())
        .allMatch(deaths -> deaths * 3 <= explorer.deaths());
    assertThat(explorer.achievements().keySet())
        .containsExactlyInAnyOrderElementsOf(
            Rulesets.builtIn().named("depths").achievements().stream()
                .map(Achievement::name)
                .toList());
  }
}
