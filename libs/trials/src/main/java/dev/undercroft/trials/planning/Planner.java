package dev.undercroft.trials.planning;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.trials.Outlook;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The solver of both families, and its weakened forms.
 *
 * @param width how many lines of play it can keep in mind
 */
public record Planner(int width) {
  public static final Planner SOLVER = new Planner(Integer.MAX_VALUE);

  /** Always takes the option that looks best, of those that lead somewhere new. */
  public static final Planner GREEDY = new Planner(1);

  /** An exact search, which can be far larger than a rough one, gives up beyond this. */
  private static final int MOST_POSITIONS = 400_000;

  private static final int OUTLOOK_POSITIONS = 100_000;

  /** Moves that win in the turns that are left, or none if it finds no such moves. */
  public <S extends State<S>> List<Action> plan(S start, Knowledge known) {
    int turns = known.turnCap() - known.turn();
    return search(start, false, turns)
        .or(() -> search(start, true, turns))
        .map(Line::actions)
        .orElse(List.of());
  }

  /** Of the winning lines with fewest options, the one with fewest turns. */
  public <S extends State<S>> Optional<Line<S>> search(S start, boolean exact, int turns) {
    return search(new Beam<>(start, exact, turns), exact ? MOST_POSITIONS : Integer.MAX_VALUE);
  }

  /** A quicker form of the solver's search, which also tells whether it tried everything. */
  public static <S extends State<S>> Outlook outlook(S start, Knowledge known) {
    int turns = known.turnCap() - known.turn();
    Beam<S> exact = new Beam<>(start, true, turns);
    List<Action> win =
        SOLVER
            .search(new Beam<>(start, false, turns), OUTLOOK_POSITIONS)
            .or(() -> SOLVER.search(exact, OUTLOOK_POSITIONS))
            .map(Line::actions)
            .orElse(List.of());
    return Outlook.of(win, exact.positionsSeen() < OUTLOOK_POSITIONS);
  }

  private <S extends State<S>> Optional<Line<S>> search(Beam<S> beam, int mostPositions) {
    do {
      Optional<Line<S>> win =
          beam.lines().stream()
              .filter(line -> line.end().solved())
              .min(Comparator.comparingInt(Line::turns));
      if (win.isPresent()) {
        return win;
      }
      beam.narrow(width);
    } while (beam.positionsSeen() < mostPositions && beam.deepen());
    return Optional.empty();
  }

  /** Without planning: any option that is not plainly lost. */
  public static <S extends State<S>> List<Action> guess(S state, Dice dice) {
    List<Option<S>> options = state.options(false);
    return options.isEmpty() ? List.of() : dice.pick(options).actions(state);
  }

  /** For a solvable start. It leaves room for another plan, a longer walk or a few slips. */
  public static <S extends State<S>> int turnLimit(S start) {
    return SOLVER.search(start, false, Integer.MAX_VALUE).orElseThrow().turns() * 4 / 3 + 10;
  }
}
