package dev.undercroft.cli.bench.faults;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Outcome;
import java.util.ArrayList;
import java.util.List;

/**
 * What a bot was told about one game, from its start to its end.
 *
 * @param outcome as the last answer gave it
 */
public record ClientHistory(String gameId, List<Answered> turns, Outcome outcome) {
  /** An action, and the hash of the answer to it. */
  public record Answered(Action action, int answerHash) {}

  public List<Action> actions() {
    return turns.stream().map(Answered::action).toList();
  }

  /** The same game with one turn taken out, which any checker worth running must notice. */
  public ClientHistory without(int index) {
    List<Answered> fewer = new ArrayList<>(turns);
    fewer.remove(index);
    return new ClientHistory(gameId, fewer, outcome);
  }
}
