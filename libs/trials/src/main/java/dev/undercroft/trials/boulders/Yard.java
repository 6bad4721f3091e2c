package dev.undercroft.trials.boulders;

import static dev.undercroft.trials.planning.Tiles.ahead;
import static dev.undercroft.trials.planning.Tiles.behind;

import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.trials.Walks;
import dev.undercroft.trials.planning.Option;
import dev.undercroft.trials.planning.State;
import dev.undercroft.trials.planning.Tiles;
import java.util.ArrayList;
import java.util.List;

/** A room with its boulders and its player. Each option is one push. */
record Yard(Room room, long boulders, long player) implements State<Yard> {
  /** A push that helps outweighs any walk to it. */
  private static final int TURNS_A_PUSH = 20;

  static Yard of(Knowledge known) {
    long buttons = Tiles.of(known, Role.BUTTON);
    return new Yard(
        new Room(Tiles.of(known, Role.FLOOR) | buttons, buttons),
        Tiles.of(known, Role.BOULDER),
        Tiles.of(Walks.here(known)));
  }

  @Override
  public long open() {
    return room.floor & ~boulders;
  }

  @Override
  public boolean solved() {
    return boulders == room.buttons;
  }

  @Override
  public int estimate() {
    return TURNS_A_PUSH * room.directPushes(boulders);
  }

  /** A rough search asks only which part of the room the player is in. */
  @Override
  public long key(boolean exact) {
    return Tiles.hash(Tiles.hash(0, boulders), exact ? player : reach());
  }

  @Override
  public List<Option<Yard>> options(boolean exact) {
    List<Option<Yard>> pushes = new ArrayList<>();
    long reach = (boulders & ~room.live) == 0 ? reach() : 0;
    for (Direction way : Direction.STRAIGHT) {
      long movable = boulders & ahead(reach, way) & behind(room.live & ~boulders, way);
      for (long rest = movable; rest != 0; rest &= rest - 1) {
        long boulder = Long.lowestOneBit(rest);
        long after = boulders ^ boulder ^ ahead(boulder, way);
        if (!room.jammed(after)) {
          pushes.add(option(behind(boulder, way), way, after));
        }
      }
    }
    return pushes;
  }

  long reach() {
    return Tiles.flood(player, open());
  }

  private Option<Yard> option(long from, Direction way, long after) {
    int turns = Tiles.distance(player, from, open()) + 1;
    return new Option<>(from, way, turns, new Yard(room, after, ahead(from, way)));
  }
}
