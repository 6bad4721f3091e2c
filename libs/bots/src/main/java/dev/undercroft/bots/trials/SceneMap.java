package dev.undercroft.bots.trials;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Position;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Predicate;

/** The map of a trial's JSON scene, and the shortest ways over it. */
record SceneMap(JsonNode scene) {
  private static final char UNKNOWN = ' ';
  private static final String OPEN = ".'/_:*-!%";
  private static final String TRAPS = "123456789";
  private static final String LOCKED_DOOR = "=";

  Position player() {
    return position(scene.at("/player/position"));
  }

  /** The tiles of the things of this kind whose name has these words in it. */
  List<Position> things(String kind, String words) {
    return scene
        .path("things")
        .valueStream()
        .filter(
            thing ->
                thing.path("kind").asText().equals(kind)
                    && thing.path("name").asText().contains(words))
        .map(thing -> position(thing.path("position")))
        .toList();
  }

  Optional<String> carried(String words) {
    return scene.path("pack").findValuesAsText("name").stream()
        .filter(name -> name.contains(words))
        .findFirst();
  }

  boolean isUnknown(Position tile) {
    return glyph(tile) == UNKNOWN;
  }

  /** The first step to the nearest goal, which need not be walkable. It avoids traps if it can. */
  Optional<Direction> stepTo(Predicate<Position> goal) {
    String walkable = carried("key").isPresent() ? OPEN + LOCKED_DOOR : OPEN;
    return stepTo(goal, walkable).or(() -> stepTo(goal, walkable + TRAPS));
  }

  private Optional<Direction> stepTo(Predicate<Position> goal, String walkable) {
    Map<Position, Direction> firstSteps = new HashMap<>();
    Queue<Position> queue = new ArrayDeque<>(List.of(player()));
    List<Position> items = things("item", "");
    while (!queue.isEmpty()) {
      Position from = queue.remove();
      for (Direction direction : Direction.STRAIGHT) {
        Position to = from.step(direction);
        Direction first = firstSteps.getOrDefault(from, direction);
        if (goal.test(to)) {
          return Optional.of(first);
        }
        if ((walkable.indexOf(glyph(to)) >= 0 || items.contains(to))
            && !to.equals(player())
            && firstSteps.putIfAbsent(to, first) == null) {
          queue.add(to);
        }
      }
    }
    return Optional.empty();
  }

  private char glyph(Position tile) {
    Position origin = position(scene.at("/map/origin"));
    String row = scene.at("/map/rows").path(tile.y() - origin.y()).asText();
    int column = tile.x() - origin.x();
    return column >= 0 && column < row.length() ? row.charAt(column) : UNKNOWN;
  }

  private static Position position(JsonNode pair) {
    return new Position(pair.path(0).asInt(), pair.path(1).asInt());
  }
}
