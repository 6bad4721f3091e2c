package dev.undercroft.engine.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.engine.Visibility;
import dev.undercroft.engine.kinds.Deed;
import java.util.function.BiPredicate;
import org.assertj.core.api.AbstractAssert;

/** What a rule test can say about a {@link Level}. */
final class LevelAssert extends AbstractAssert<LevelAssert, Level> {
  LevelAssert(Level level) {
    super(level, LevelAssert.class);
  }

  /** The floor as it truly is. */
  LevelAssert looksLike(String picture) {
    return matches(Pictures.draw(actual.truth()), picture);
  }

  /** The floor as the player sees and remembers it. */
  LevelAssert isKnownAs(String picture) {
    return matches(Pictures.draw(actual.known()), picture);
  }

  /** The tiles in the player's view. */
  LevelAssert sees(String picture) {
    return marks((x, y) -> actual.known().visibility(x, y) == Visibility.VISIBLE, picture);
  }

  /** The tiles that pass the test, with a ? for each of the others. */
  LevelAssert marks(BiPredicate<Integer, Integer> test, String picture) {
    return matches(Pictures.draw(actual.truth(), test), picture);
  }

  /** The whole log of the last {@code play}. */
  LevelAssert says(String... lines) {
    assertThat(actual.messages()).containsExactly(lines);
    return this;
  }

  LevelAssert saysNothing() {
    return says();
  }

  LevelAssert hasWounds(int points) {
    assertThat(actual.wounds()).as("the player's wounds").isEqualTo(points);
    return this;
  }

  /** How often the deed has been counted since the game began. */
  LevelAssert hasDone(Deed deed, int times) {
    assertThat(actual.game().achievements())
        .filteredOn(earned -> earned.deed() == deed)
        .as("%s", deed)
        .hasSize(times);
    return this;
  }

  private LevelAssert matches(String drawn, String picture) {
    assertThat(drawn).isEqualTo(picture);
    return this;
  }
}
