package dev.undercroft.engine.rules;

import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.Terrain;
import dev.undercroft.engine.sight.BitGrid;
import dev.undercroft.engine.sight.GrowingGrid;
import dev.undercroft.engine.sight.PackedRows;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A floor that the player has left, packed so that a deep game weighs little more than a new one.
 * It never changes, so copies of a game share it.
 */
final class LeftFloor {
  private final Floor.Heading heading;
  private final Ground.Packed ground;
  private final Memory.Packed memory;
  private final List<LeftMonster> monsters;
  private final List<Floor.Lying> items;
  private final List<Floor.Loose> loose;
  private final List<Position> buttons;
  private final List<Position> litLamps;
  private final List<Position> lampsEverLit;
  private final PackedRows light;
  private final int mostButtonsHeld;
  private final boolean gatesOpen;
  private final boolean trapSprung;
  private final boolean leftDownwards;

  /** Its size in memory. */
  final int weight;

  private record LeftMonster(Monster monster, GrowingGrid.@Nullable Packed remembered) {
    static LeftMonster of(Monster monster) {
      var copy = new Monster(monster);
      GrowingGrid remembered = copy.remembered;
      copy.remembered = null;
      return new LeftMonster(copy, remembered == null ? null : remembered.pack());
    }

    Monster unpack() {
      var copy = new Monster(monster);
      copy.remembered = remembered == null ? null : remembered.unpack();
      return copy;
    }
  }

  /** Between turns or as one begins, when the floor lists no dead monster. */
  LeftFloor(Floor floor) {
    heading = floor.heading;
    ground = floor.ground.pack();
    memory = floor.memory.pack();
    monsters = floor.monsters.stream().map(LeftMonster::of).toList();
    items = List.copyOf(floor.items);
    loose = List.copyOf(floor.loose);
    buttons = floor.buttons;
    litLamps = List.copyOf(floor.litLamps);
    lampsEverLit = List.copyOf(floor.lampsEverLit);
    light = floor.light.pack();
    mostButtonsHeld = floor.mostButtonsHeld;
    gatesOpen = floor.gatesOpen;
    trapSprung = floor.trapSprung;
    leftDownwards = floor.leftDownwards;
    weight =
        Costs.packedWeight(monsters.size(), items.size() + loose.size() + memory.outdated().size())
            + Stream.of(
                    ground.terrain(),
                    ground.props(),
                    memory.seen(),
                    memory.mapped(),
                    memory.changed(),
                    light)
                .mapToInt(PackedRows::weight)
                .sum()
            + monsters.stream()
                .map(LeftMonster::remembered)
                .filter(Objects::nonNull)
                .mapToInt(GrowingGrid.Packed::weight)
                .sum();
  }

  /** A new floor, as this one was left. */
  Floor unpack(Terrain[] kinds) {
    var floor =
        new Floor(
            heading, new Ground(kinds, ground), new Memory(memory), buttons, new BitGrid(light));
    monsters.forEach(left -> floor.add(left.unpack()));
    floor.listWoundUpBlows();
    items.forEach(lying -> floor.put(lying.x(), lying.y(), lying.item()));
    floor.loose.addAll(loose);
    floor.litLamps.addAll(litLamps);
    floor.lampsEverLit.addAll(lampsEverLit);
    floor.mostButtonsHeld = mostButtonsHeld;
    floor.gatesOpen = gatesOpen;
    floor.trapSprung = trapSprung;
    floor.leftDownwards = leftDownwards;
    return floor;
  }
}
