package dev.undercroft.procgen.bsp;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Dice;
import dev.undercroft.procgen.generator.Generator;
import dev.undercroft.procgen.generator.Parameter;
import dev.undercroft.procgen.grid.Grid;
import dev.undercroft.procgen.grid.Size;
import dev.undercroft.procgen.grid.Watcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Splits the map again and again, puts a room in each part, and joins the two sides of each split.
 */
public final class Bsp implements Generator {
  private static final Parameter MIN_ROOM =
      Parameter.number("minRoom", 4, 3, 12, "The least side of a room's floor, walls not counted");
  private static final Parameter MAX_ROOM =
      Parameter.number(
          "maxRoom",
          13,
          3,
          40,
          "Spaces are split, where they can be, until no room's side is longer");
  private static final Parameter LOOPS =
      Parameter.number("loops", 35, 0, 100, "Percent of the possible extra corridors that are dug");
  private static final Parameter DOORS =
      Parameter.number("doors", 60, 0, 100, "Percent of doorways that get a door");
  public static final List<Parameter> PARAMETERS = List.of(MIN_ROOM, MAX_ROOM, LOOPS, DOORS);

  private final int minRoom;
  private final int maxRoom;
  private final int loops;
  private final int doors;

  public Bsp(Map<String, String> settings) {
    minRoom = MIN_ROOM.numberIn(settings);
    maxRoom = MAX_ROOM.numberIn(settings);
    loops = LOOPS.numberIn(settings);
    doors = DOORS.numberIn(settings);
    if (maxRoom < minRoom) {
      throw new BadInput("maxRoom (" + maxRoom + ") is less than minRoom (" + minRoom + ")");
    }
  }

  @Override
  public Grid draw(Size size, Dice dice, Watcher watcher) {
    var grid = new Grid(size);
    Part whole = divide(new Space(0, 0, size.width(), size.height()), grid, dice);
    if (watcher.wantsSteps()) {
      showSplits(whole, new Grid(size), watcher);
      watcher.step("Carve a room in each part", grid);
    }
    var corridors = new Corridors(grid, dice, loops);
    corridors.join(whole);
    watcher.step("Join the two sides of each split", grid);
    corridors.hangDoors(doors);
    watcher.step("Hang doors in doorways", grid);
    return grid;
  }

  private Part divide(Space space, Grid grid, Dice dice) {
    int leastSpace = minRoom + 2;
    boolean upright = space.width() + dice.between(-2, 2) > space.height();
    if ((upright ? space.width() : space.height()) <= 2 * leastSpace) {
      upright = !upright;
    }
    int length = upright ? space.width() : space.height();
    if (length <= 2 * leastSpace || Math.max(space.width(), space.height()) <= maxRoom + 2) {
      return new Part.Leaf(Room.carve(grid, space, minRoom, dice));
    }
    int margin = Math.max(leastSpace, length / 3);
    int line = (upright ? space.left() : space.top()) + dice.between(margin, length - 1 - margin);
    return new Part.Split(
        space,
        upright,
        line,
        divide(space.before(upright, line), grid, dice),
        divide(space.after(upright, line), grid, dice));
  }

  private static void showSplits(Part whole, Grid picture, Watcher watcher) {
    List<Part> level = List.of(whole);
    for (int depth = 1; level.stream().anyMatch(Part.Split.class::isInstance); depth++) {
      List<Part> next = new ArrayList<>();
      for (Part part : level) {
        if (part instanceof Part.Split split) {
          split.drawLine(picture);
          next.add(split.before());
          next.add(split.after());
        }
      }
      watcher.step("Split " + depth, picture);
      level = next;
    }
  }
}
