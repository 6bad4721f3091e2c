package dev.undercroft.procgen.level;

import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Options;

/** A hand-made floor that has passed its checks. */
public record Level(Options options, FloorMap floor, int boulders, int buttons) {
  public String title() {
    return floor.name();
  }

  public Dungeon dungeon(String seed) {
    return Dungeon.builder(seed).title(title()).options(options).floor(floor).build();
  }
}
