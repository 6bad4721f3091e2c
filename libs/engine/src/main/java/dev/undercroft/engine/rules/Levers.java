package dev.undercroft.engine.rules;

import static java.util.stream.Collectors.joining;

import dev.undercroft.engine.Notice;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Trial;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.engine.kinds.Terrain;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A lever raises those of its gates that are shut, and shuts those that are raised. */
final class Levers {
  private Levers() {}

  static void pull(World world, Terrain lever, Position at) {
    world.note(Notice.LEVER_PULLED, lever.name());
    Trial trial = world.trial;
    if (trial == null) {
      return;
    }
    List<Position> gates = gates(world.floor.ground);
    for (Trial.Lever wired : trial.levers()) {
      if (wired.at().equals(at)) {
        wired.gates().forEach(number -> move(world, gates.get(number - 1)));
        world.learn(clue(lever, wired.gates()));
      }
    }
  }

  /** A gate does not shut on whoever stands in it. */
  private static void move(World world, Position gate) {
    if (world.floor.ground.role(gate.x(), gate.y()) == Role.GATE) {
      world.setTerrain(gate.x(), gate.y(), Role.RAISED_GATE);
    } else if (world.free(gate.x(), gate.y())) {
      world.setTerrain(gate.x(), gate.y(), Role.GATE);
    }
  }

  private static List<Position> gates(Ground ground) {
    return Stream.concat(ground.find(Role.GATE).stream(), ground.find(Role.RAISED_GATE).stream())
        .sorted(Comparator.comparingInt(Position::y).thenComparingInt(Position::x))
        .toList();
  }

  private static String clue(Terrain lever, List<Integer> gates) {
    String numbers = gates.stream().sorted().map(String::valueOf).collect(joining(", "));
    return lever.name()
        + " moves "
        + (gates.isEmpty() ? "no gate" : gates.size() == 1 ? "gate " : "gates ")
        + numbers
        + ".";
  }
}
