package dev.undercroft.bots.trials;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Seeds;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Walks to whatever looks useful, and tries levers and potions at random. It never looks ahead, so
 * it passes only easy trials. Make one for each trial.
 */
public final class TrialWalker {
  public static final String MODEL_ID = "undercroft/trial-walker";

  private final Dice dice;
  private @Nullable Position chosen;

  /** The seed is that of its own guesses. */
  public TrialWalker(String seed) {
    this.dice = Seeds.stream(seed, "trial-walker");
  }

  /** The id of the next choice, or none to give up. */
  public Optional<String> choose(JsonNode scene) {
    var map = new SceneMap(scene);
    List<Position> keys = map.things("item", "key");
    if (keys.contains(map.player())) {
      return Optional.of("pickup");
    }
    return walk(map, keys::contains)
        .or(() -> walk(map, map.things("feature", "gem")::contains))
        .or(() -> walk(map, map.things("feature", "portal")::contains))
        .or(() -> walk(map, map.things("monster", "")::contains))
        .or(() -> walk(map, map::isUnknown))
        .or(() -> tryAPotion(map))
        .or(() -> bumpIntoOneOf(map, map.things("feature", "lever")))
        .or(() -> bumpIntoOneOf(map, map.things("feature", "boulder")));
  }

  private Optional<String> tryAPotion(SceneMap map) {
    if (map.player().equals(chosen) && map.things("item", "potion").contains(chosen)) {
      return Optional.of("pickup");
    }
    return map.carried("potion")
        .map(potion -> "use:" + potion)
        .or(() -> walkToOneOf(map, map.things("item", "potion")));
  }

  private Optional<String> bumpIntoOneOf(SceneMap map, List<Position> tiles) {
    Optional<String> step = walkToOneOf(map, tiles);
    if (chosen != null
        && Math.abs(chosen.x() - map.player().x()) + Math.abs(chosen.y() - map.player().y()) == 1) {
      chosen = null;
    }
    return step;
  }

  private Optional<String> walkToOneOf(SceneMap map, List<Position> tiles) {
    if (tiles.isEmpty()) {
      return Optional.empty();
    }
    if (chosen == null || !tiles.contains(chosen)) {
      chosen = dice.pick(tiles);
    }
    return map.player().equals(chosen) ? Optional.of("wait") : walk(map, chosen::equals);
  }

  private static Optional<String> walk(SceneMap map, Predicate<Position> goal) {
    return map.stepTo(goal).map(direction -> "move:" + direction.word());
  }
}
