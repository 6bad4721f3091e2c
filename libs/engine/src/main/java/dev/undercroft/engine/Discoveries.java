package dev.undercroft.engine;

import dev.undercroft.engine.kinds.Role;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Watches a list of moves in a trial for what stops it: a new monster, item, trap or clue. */
public final class Discoveries {
  private final Knowledge known;
  private final BitSet tilesSeen = new BitSet();
  private final Set<Integer> monstersSeen = new HashSet<>();

  /** What stopped a list, with a clause that can follow "until". */
  public record Discovery(boolean monster, String because) {}

  /** Whatever the player knows now is no news. */
  public Discoveries(Knowledge known) {
    this.known = known;
    newMonster();
    newThing();
  }

  /** Ask after each turn. */
  public @Nullable Discovery afterTurn() {
    String monster = newMonster();
    String thing = newThing();
    if (monster != null) {
      return new Discovery(true, "the " + monster + " came into view");
    }
    if (thing != null) {
      return new Discovery(false, "you saw a new " + thing);
    }
    for (Event event : known.events()) {
      if (event instanceof Event.Noted noted && noted.notice() == Notice.CLUE) {
        return new Discovery(false, "you found a clue");
      }
    }
    return null;
  }

  private @Nullable String newMonster() {
    String name = null;
    for (SeenMonster monster : known.monsters()) {
      name = monstersSeen.add(monster.id()) ? monster.name() : name;
    }
    return name;
  }

  private @Nullable String newThing() {
    String name = null;
    int width = known.width();
    int tiles = width * known.height();
    for (int at = tilesSeen.nextClearBit(0); at < tiles; at = tilesSeen.nextClearBit(at + 1)) {
      int x = at % width;
      int y = at / width;
      if (known.visibility(x, y) != Visibility.UNKNOWN) {
        tilesSeen.set(at);
        if (!known.items(x, y).isEmpty()) {
          name = known.items(x, y).get(0).name();
        } else if (known.role(x, y) == Role.TRAP) {
          name = "trap";
        }
      }
    }
    return name;
  }
}
