package dev.undercroft.spectator.playback;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import java.util.ArrayList;
import java.util.List;

/** A game's start and its actions so far. It keeps checkpoints, so that seeking again is quick. */
public final class SeekableGame {
  private static final int MAX_CHECKPOINTS = 10;
  private static final int MIN_SPACING = 500;

  private final List<Action> actions;
  private final int spacing;
  private final List<Game> checkpoints = new ArrayList<>();

  SeekableGame(Game start, List<Action> actions) {
    this.actions = actions;
    this.spacing = Math.max(MIN_SPACING, actions.size() / MAX_CHECKPOINTS + 1);
    checkpoints.add(start);
  }

  public List<Action> actions() {
    return actions;
  }

  public int lastTurn() {
    return actions.size();
  }

  /** How many turns in a row, ending with this one, played the same action. */
  int repeatsAt(int turn) {
    int first = turn;
    while (first > 0 && actions.get(first - 1).equals(actions.get(turn - 1))) {
      first--;
    }
    return turn - first;
  }

  /** The caller's own copy of the game at a turn, or at the last turn if that comes sooner. */
  public Game gameAt(int turn) {
    int target = Math.min(turn, lastTurn());
    return playedTo(target, checkpoint(target / spacing));
  }

  public Game gameAtEnd() {
    return gameAt(lastTurn());
  }

  private synchronized Game checkpoint(int index) {
    while (checkpoints.size() <= index) {
      Game latest = checkpoints.get(checkpoints.size() - 1);
      checkpoints.add(playedTo(checkpoints.size() * spacing, latest.copy()));
    }
    return checkpoints.get(index).copy();
  }

  private Game playedTo(int turn, Game game) {
    actions.subList(game.turn(), turn).forEach(game::play);
    return game;
  }
}
