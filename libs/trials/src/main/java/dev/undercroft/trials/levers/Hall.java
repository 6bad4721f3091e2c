package dev.undercroft.trials.levers;

import static java.util.Objects.requireNonNull;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.trials.Walks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * A hall of levers as its player knows it.
 *
 * @param levers in the order of their letters
 * @param wiring what each lever that has been tried moves, read from its clue
 */
@SuppressWarnings("ArrayRecordComponent")
record Hall(Knowledge known, List<Position> levers, int[] wiring, int tried, int shut) {
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  static Hall of(Knowledge known) {
    List<Position> levers = Walks.find(known, Role.LEVER);
    levers.sort(Comparator.comparing(at -> requireNonNull(known.terrain(at.x(), at.y())).name()));
    int[] wiring = new int[levers.size()];
    int tried = 0;
    for (String clue : known.clues()) {
      int lever = clue.charAt("lever-".length()) - 'a';
      tried |= 1 << lever;
      wiring[lever] =
          NUMBER
              .matcher(clue)
              .results()
              .mapToInt(gate -> 1 << (Integer.parseInt(gate.group()) - 1))
              .sum();
    }
    List<Position> gates = Walks.find(known, Role.GATE, Role.RAISED_GATE);
    int shut = 0;
    for (int i = 0; i < gates.size(); i++) {
      shut |= known.role(gates.get(i).x(), gates.get(i).y()) == Role.GATE ? 1 << i : 0;
    }
    return new Hall(known, levers, wiring, tried, shut);
  }

  /** Pulls the next lever that has not been tried. It is empty once all have been. */
  List<Action> experiment() {
    int next = Integer.numberOfTrailingZeros(~tried);
    return next < levers.size() ? pull(1 << next, false) : List.of();
  }

  /** Pulls these levers from east to west, and then walks to the portal if told to. */
  List<Action> pull(int set, boolean thenLeave) {
    List<Action> moves = new ArrayList<>();
    Position at = Walks.here(known);
    for (int i = levers.size() - 1; i >= 0; i--) {
      if ((set >> i & 1) == 1) {
        Position lever = levers.get(i);
        Position beside = new Position(lever.x(), LeverTrials.HALL);
        moves.addAll(walk(at, beside));
        moves.add(new Action.Move(Direction.towards(0, lever.y() - beside.y())));
        at = beside;
      }
    }
    if (thenLeave) {
      moves.addAll(walk(at, Walks.find(known, Role.PORTAL).get(0)));
    }
    return moves;
  }

  /** Heeds no clue, but leaves if the way happens to be open. */
  List<Action> pullAtRandom(Dice dice) {
    return shut == 0 ? pull(0, true) : pull(1 << dice.below(levers.size()), false);
  }

  /** Tries each lever, and then pulls whichever opens most. */
  List<Action> pullGreedily() {
    if (shut == 0) {
      return pull(0, true);
    }
    List<Action> experiment = experiment();
    OptionalInt best = Wiring.mostHelpful(wiring, tried, shut);
    return experiment.isEmpty() && best.isPresent()
        ? pull(1 << best.getAsInt(), false)
        : experiment;
  }

  private List<Action> walk(Position from, Position to) {
    return Walks.to(
            from,
            to::equals,
            at -> known.role(at.x(), at.y()).walkable() || known.role(at.x(), at.y()) == Role.GATE)
        .orElseThrow();
  }
}
