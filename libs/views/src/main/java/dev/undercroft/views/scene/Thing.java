package dev.undercroft.views.scene;

import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.Look;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Something of interest on the known part of the floor.
 *
 * @param monster set for a monster alone
 */
public record Thing(
    Kind kind,
    Look look,
    Position at,
    Bearing bearing,
    @Nullable SeenMonster monster,
    List<String> notes) {
  /** What sort of thing it is. */
  public enum Kind {
    MONSTER,
    ITEM,
    FEATURE
  }

  public String name() {
    return look.name();
  }

  /** Monsters, then items and features; each nearest first, and in reading order among equals. */
  public static List<Thing> allIn(Knowledge known) {
    PlayerState player = known.player();
    List<Thing> things = new ArrayList<>();
    for (SeenMonster monster : known.monsters()) {
      Position at = new Position(monster.x(), monster.y());
      things.add(
          new Thing(
              Kind.MONSTER,
              monster.kind().look(),
              at,
              Bearing.of(player, at),
              monster,
              notesOn(monster)));
    }
    for (int y = 0; y < known.height(); y++) {
      for (int x = known.nextOfNote(0, y); x < known.width(); x = known.nextOfNote(x + 1, y)) {
        addLying(known, player, x, y, things);
      }
    }
    things.sort(
        Comparator.comparing((Thing thing) -> thing.kind != Kind.MONSTER)
            .thenComparingInt(thing -> thing.bearing.distance()));
    return things;
  }

  /** Adds the items and features of one tile. */
  public static void addLying(
      Knowledge known, PlayerState player, int x, int y, List<Thing> things) {
    Terrain terrain = known.terrain(x, y);
    if (terrain == null || terrain.role() == Role.WALL) {
      return;
    }
    Position at = new Position(x, y);
    for (SeenItem item : known.items(x, y)) {
      things.add(
          new Thing(Kind.ITEM, item.look(), at, Bearing.of(player, at), null, notesOn(item)));
    }
    Terrain prop = known.prop(x, y);
    if (prop != null && prop.role() != Role.ROCK) {
      List<String> notes =
          terrain.role() == Role.BUTTON ? List.of("on a " + terrain.name()) : List.of();
      things.add(new Thing(Kind.FEATURE, prop.look(), at, Bearing.of(player, at), null, notes));
    } else if (isNotable(terrain.role())) {
      things.add(
          new Thing(Kind.FEATURE, terrain.look(), at, Bearing.of(player, at), null, List.of()));
    }
  }

  private static boolean isNotable(Role role) {
    return switch (role) {
      case STAIRS_DOWN, STAIRS_UP, PORTAL, LOCKED_DOOR, GATE, BUTTON, TRAP, LAMP, LIT_LAMP, LEVER ->
          true;
      default -> false;
    };
  }

  private static List<String> notesOn(SeenMonster monster) {
    Set<String> notes = new LinkedHashSet<>();
    if (monster.title() != null) {
      notes.add(monster.title());
    }
    notes.add(monster.awareness().word());
    monster.statuses().forEach(status -> notes.add(status.word()));
    return List.copyOf(notes);
  }

  private static List<String> notesOn(SeenItem item) {
    if (item.title() != null) {
      return List.of(item.title());
    }
    return item.kind() == null ? List.of("unidentified") : List.of();
  }
}
