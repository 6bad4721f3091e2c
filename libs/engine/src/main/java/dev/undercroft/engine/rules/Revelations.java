package dev.undercroft.engine.rules;

import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Revelation;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.sight.FieldOfView;
import dev.undercroft.engine.sight.GrowingGrid;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Shows a floor as it truly is. */
final class Revelations {
  private Revelations() {}

  /** Works on a copy, so that numbering and identifying leave the game as it was. */
  static Revelation of(World original) {
    World world = new World(original, original.dungeon);
    world.ruleset.items().forEach(world.disguises::learn);
    List<Revelation.Mind> minds = new ArrayList<>();
    for (Monster monster : world.floor.monsters) {
      if (monster.seenAs == 0) {
        monster.seenAs = ++world.monstersSeen;
      }
      minds.add(mind(world, monster));
    }
    return new Revelation(new PlayerKnowledge(world, true), minds);
  }

  private static Revelation.Mind mind(World world, Monster monster) {
    Ground ground = world.floor.ground;
    SeenMonster seen = Sightings.of(monster, monster.seenAs);
    int[] view =
        seen.awareness() == Awareness.ASLEEP
            ? new int[FieldOfView.SIDE]
            : Senses.fieldOfView(world, monster);
    GrowingGrid memory = monster.remembered;
    BitSet visible = new BitSet();
    BitSet remembered = new BitSet();
    for (int y = 0; y < ground.height; y++) {
      for (int x = 0; x < ground.width; x++) {
        if (FieldOfView.contains(view, x - monster.x, y - monster.y)) {
          visible.set(y * ground.width + x);
        } else if (memory != null && memory.get(x, y)) {
          remembered.set(y * ground.width + x);
        }
      }
    }
    return new Revelation.Mind(
        seen,
        monster.unaware() ? null : new Position(monster.quarryX, monster.quarryY),
        visible,
        remembered);
  }
}
