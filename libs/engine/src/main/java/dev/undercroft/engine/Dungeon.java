package dev.undercroft.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every floor of a game as it is at the start. With the ruleset and the actions, it is the game.
 *
 * <pre>{@code
 * FloorMap floor = FloorMap.builder("The Cellar", 5, 3, ruleset.terrain(Role.WALL))
 *     .terrain(1, 1, ruleset.terrain(Role.FLOOR)) ... .start(1, 1).monster("rat", 3, 1).build();
 * Dungeon dungeon = Dungeon.builder(seed).title("A Small Errand").floor(floor).build();
 * }</pre>
 *
 * @param seed where the game's dice and its items' disguises come from; secret while it runs
 * @param trial null unless the dungeon is a trial
 */
public record Dungeon(
    String seed, String title, Options options, List<FloorMap> floors, @Nullable Trial trial) {
  /** A dungeon that is no trial. */
  public Dungeon(String seed, String title, Options options, List<FloorMap> floors) {
    this(seed, title, options, floors, null);
  }

  public Dungeon {
    boolean lazy = floors instanceof FloorsOnDemand || floors instanceof PackedFloors;
    floors = lazy ? floors : List.copyOf(floors);
    if (floors.isEmpty()) {
      throw new IllegalArgumentException("a dungeon needs a floor");
    }
  }

  public static Builder builder(String seed) {
    return new Builder(seed);
  }

  /** Collects floors from the top down. */
  public static final class Builder {
    private final String seed;
    private final List<FloorMap> floors = new ArrayList<>();
    private String title = "";
    private Options options = Options.STANDARD;
    private @Nullable Trial trial;

    private Builder(String seed) {
      this.seed = seed;
    }

    public Builder title(String title) {
      this.title = title;
      return this;
    }

    public Builder options(Options options) {
      this.options = options;
      return this;
    }

    public Builder floor(FloorMap floor) {
      floors.add(floor);
      return this;
    }

    public Builder trial(Trial trial) {
      this.trial = trial;
      return this;
    }

    public Dungeon build() {
      return new Dungeon(seed, title, options, floors, trial);
    }
  }
}
