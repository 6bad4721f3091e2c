package dev.undercroft.procgen.bsp;

import dev.undercroft.engine.Dice;
import dev.undercroft.procgen.grid.Grid;
import java.util.Arrays;

/**
 * Joins siblings of the partition. A corridor leaves a room head on, runs along the split's line,
 * where no room can be, and enters the other head on, so it never grazes a wall.
 */
final class Corridors {
  /** A split has one possible corridor for each stretch of this length. */
  private static final int STRETCH = 9;

  private final Grid grid;
  private final Dice dice;
  private final int loopPercent;
  private int[] doorways = new int[128];
  private int doorwayCount;

  Corridors(Grid grid, Dice dice, int loopPercent) {
    this.grid = grid;
    this.dice = dice;
    this.loopPercent = loopPercent;
  }

  void join(Part part) {
    if (!(part instanceof Part.Split split)) {
      return;
    }
    join(split.before());
    join(split.after());
    int from = split.upright() ? split.space().top() : split.space().left();
    int length = split.upright() ? split.space().height() : split.space().width();
    int stretches = Math.max(1, length / STRETCH);
    int certain = dice.below(stretches);
    for (int stretch = 0; stretch < stretches; stretch++) {
      if (stretch == certain || dice.chance(loopPercent)) {
        cross(split, from + (2 * stretch + 1) * length / (2 * stretches));
      }
    }
  }

  void hangDoors(int percent) {
    for (int i = 0; i < doorwayCount; i++) {
      if (dice.chance(percent) && grid.isDoorway(doorways[i])) {
        grid.set(doorways[i], Grid.DOOR);
      }
    }
  }

  private void cross(Part.Split split, int along) {
    int line = split.line();
    if (split.upright()) {
      Room west = split.before().roomAt(line, along);
      Room east = split.after().roomAt(line, along);
      dig(
          grid.at(west.left() + west.width(), west.hubY()),
          grid.at(line, west.hubY()),
          grid.at(line, east.hubY()),
          grid.at(east.left() - 1, east.hubY()),
          1,
          grid.width());
    } else {
      Room north = split.before().roomAt(along, line);
      Room south = split.after().roomAt(along, line);
      dig(
          grid.at(north.hubX(), north.top() + north.height()),
          grid.at(north.hubX(), line),
          grid.at(south.hubX(), line),
          grid.at(south.hubX(), south.top() - 1),
          grid.width(),
          1);
    }
  }

  private void dig(int exit, int firstBend, int secondBend, int entrance, int across, int along) {
    run(exit, firstBend, across);
    run(Math.min(firstBend, secondBend), Math.max(firstBend, secondBend), along);
    run(secondBend, entrance, across);
    if (doorwayCount == doorways.length) {
      doorways = Arrays.copyOf(doorways, 2 * doorwayCount);
    }
    doorways[doorwayCount++] = exit;
    // Two doors with one tile between them look like a mistake.
    doorways[doorwayCount++] = entrance - exit == 2 * across ? exit : entrance;
  }

  private void run(int from, int to, int step) {
    for (int at = from; at <= to; at += step) {
      grid.set(at, Grid.FLOOR);
    }
  }
}
