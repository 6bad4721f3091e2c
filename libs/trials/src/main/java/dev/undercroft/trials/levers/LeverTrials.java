package dev.undercroft.trials.levers;

import static java.util.Objects.requireNonNull;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Brief;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.FloorMap;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Trial;
import dev.undercroft.engine.kinds.Ability;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Making;
import dev.undercroft.trials.Skill;
import dev.undercroft.trials.Strategy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A hall of levers, and a passage with as many gates. The wiring is an invertible matrix over
 * GF(2), so exactly one set of levers opens the way, and pulling each once tells which.
 */
public final class LeverTrials implements Family {
  /**
   * @param needed the levers in the set that opens the way: the clues that must be combined
   * @param wires the most gates that a lever moves
   */
  private record Size(int levers, int needed, int wires) {}

  private static final List<Size> LEVELS =
      List.of(
          new Size(2, 1, 1),
          new Size(3, 1, 2),
          new Size(5, 2, 2),
          new Size(7, 2, 3),
          new Size(9, 3, 3),
          new Size(10, 3, 4),
          new Size(10, 4, 4),
          new Size(11, 4, 5),
          new Size(12, 5, 5),
          new Size(13, 6, 6),
          new Size(14, 7, 7),
          new Size(16, 8, 8));

  static final int HALL = 1;
  private static final int PASSAGE = 4;

  /** Enough to walk to a gate that is still shut, and back. */
  private static final int SPARE_TURNS = 11;

  /** From here up, a wiring that the greedy player opens is drawn again. */
  private static final int FIRST_DECEPTIVE_LEVEL = 5;

  private static final List<String> RULES =
      List.of(
          "Moving into a lever pulls it, and you stay where you are.",
          "A lever always moves the same gates: it raises those that are shut, and shuts those that are raised. Your first pull of a lever tells you which.",
          "Gates are numbered from 1, from west to east. Some set of levers raises them all. There are turns to pull each lever three times.");

  @Override
  public String name() {
    return "levers";
  }

  @Override
  public Ability ability() {
    return Ability.DEDUCE;
  }

  @Override
  public String summary() {
    return "Find by experiment which gates each lever moves, and raise them all.";
  }

  @Override
  public Dungeon make(Ruleset ruleset, int level, String seed) {
    Making making = new Making(this, level, seed);
    Dice dice = making.dice();
    Size size = LEVELS.get(level - 1);
    int count = size.levers();
    int[] wiring = new int[count];
    int shut;
    do {
      Wiring.draw(wiring, 0, size.wires(), dice);
      shut = Wiring.moved(wiring, Wiring.subset(count, size.needed(), dice));
    } while (level >= FIRST_DECEPTIVE_LEVEL && Wiring.opensGreedily(wiring, shut));

    List<Position> levers = places(count, dice);
    int hallEnd = levers.get(count - 1).x();
    FloorMap.Builder floor = making.floor(ruleset, Math.max(hallEnd, count + 2) + 2, PASSAGE + 2);
    IntStream.rangeClosed(1, hallEnd)
        .forEach(x -> floor.terrain(x, HALL, ruleset.terrain(Role.FLOOR)));
    IntStream.rangeClosed(HALL, PASSAGE)
        .forEach(y -> floor.terrain(1, y, ruleset.terrain(Role.FLOOR)));
    for (int i = 0; i < count; i++) {
      Position lever = levers.get(i);
      floor.terrain(lever.x(), lever.y(), ruleset.terrain("lever-" + (char) ('a' + i)));
      floor.terrain(
          i + 2, PASSAGE, ruleset.terrain((shut >> i & 1) == 1 ? Role.GATE : Role.RAISED_GATE));
    }
    floor.terrain(count + 2, PASSAGE, ruleset.terrain(Role.PORTAL)).start(1, HALL);

    Brief brief =
        new Brief(name(), level, "Raise every gate, and step onto the portal (O).", RULES);
    int turns = 3 * count + 3 * hallEnd + (PASSAGE - HALL) + count + SPARE_TURNS;
    return making.inFullView(
        floor.build(),
        Trial.of(brief, Trial.Goal.REACH_PORTAL, 1).withLevers(wired(levers, wiring)),
        turns);
  }

  @Override
  public Strategy player(Skill skill, Dice dice) {
    return switch (skill) {
      case SOLVER -> new LeverSolver(Integer.MAX_VALUE);
      case STRONG -> new LeverSolver(5);
      case MIDDLING -> new LeverSolver(3);
      case WEAK -> new LeverSolver(2);
      case DENIED -> known -> Hall.of(known).pullAtRandom(dice);
      case GREEDY -> known -> Hall.of(known).pullGreedily();
    };
  }

  /** The levers that have not been pulled are wired anew. */
  @Override
  public Dungeon redraw(Ruleset ruleset, Dungeon dungeon, List<Action> played, Dice dice) {
    Game game = Game.start(ruleset, dungeon);
    played.forEach(game::play);
    Hall hall = Hall.of(game.knowledge());
    Trial trial = requireNonNull(dungeon.trial());
    int[] wiring = hall.wiring().clone();
    Wiring.draw(wiring, hall.tried(), LEVELS.get(trial.brief().level() - 1).wires(), dice);
    return new Dungeon(
        Long.toString(dice.nextLong()),
        dungeon.title(),
        dungeon.options(),
        dungeon.floors(),
        trial.withLevers(wired(hall.levers(), wiring)));
  }

  /** In the hall's two walls, from west to east. */
  private static List<Position> places(int count, Dice dice) {
    List<Position> places = new ArrayList<>();
    for (int x = 2; x < 4 + count * 2 / 3; x++) {
      places.add(new Position(x, HALL - 1));
      if (x > 2) {
        places.add(new Position(x, HALL + 1));
      }
    }
    dice.shuffle(places);
    return places.subList(0, count).stream()
        .sorted(Comparator.comparingInt(Position::x).thenComparingInt(Position::y))
        .toList();
  }

  private static List<Trial.Lever> wired(List<Position> levers, int[] wiring) {
    return IntStream.range(0, wiring.length)
        .mapToObj(
            i ->
                new Trial.Lever(
                    levers.get(i),
                    Wiring.members(wiring[i]).map(gate -> gate + 1).boxed().toList()))
        .toList();
  }
}
