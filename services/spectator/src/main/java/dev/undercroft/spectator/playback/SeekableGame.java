package dev.undercroft.spectator.playback;

import static java.util.Objects.requireNonNull;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A game's start and its actions so far. It keeps checkpoints, so that seeking again is quick, and
 * the place where the last seek stopped, so that one which ran out of time can be continued. No
 * lock is held while turns are played.
 */
public final class SeekableGame {
  private static final int MAX_CHECKPOINTS = 10;
  private static final int MAX_CHECKPOINT_BYTES = 16 << 20;
  private static final int MIN_SPACING = 500;
  private static final int BYTES_AN_ACTION = 24;

  // A built-in dungeon is several times below each of these.
  private static final int HEAVY_TURN_MICROS = 200;
  private static final int HEAVY_BYTES = 128 << 10;
  private static final long HEAVY_REPLAY_MICROS = 5_000_000;

  private final int turnMicros;
  private final int gameBytes;
  private final int tiles;
  private final int dungeonBytes;
  private final Consumer<SeekableGame> onGrowth;
  private final NavigableMap<Integer, Game> checkpoints = new TreeMap<>();
  private @Nullable Game lastStop;
  private volatile List<Action> actions;
  private volatile int spacing = MIN_SPACING;

  /** {@code onGrowth} is told whenever the {@link #weight} may have changed. */
  SeekableGame(
      Game start, int dungeonBytes, List<Action> actions, Consumer<SeekableGame> onGrowth) {
    this.turnMicros = Math.max(1, start.turnCost());
    this.gameBytes = start.weight();
    this.tiles = start.knowledge().width() * start.knowledge().height();
    this.dungeonBytes = dungeonBytes;
    this.actions = actions;
    this.onGrowth = onGrowth;
    checkpoints.put(0, start);
  }

  /** Another game from the same start. */
  public synchronized SeekableGame withActions(List<Action> others) {
    Game start = requireNonNull(checkpoints.get(0)).copy();
    return new SeekableGame(start, dungeonBytes, others, grown -> {});
  }

  public List<Action> actions() {
    return actions;
  }

  public int lastTurn() {
    return actions.size();
  }

  /** Roughly what one turn and its frame take. */
  public int turnMicros() {
    return turnMicros;
  }

  /** Roughly what playing every turn takes. */
  public long replayMicros() {
    return (long) turnMicros * lastTurn();
  }

  /** The memory of one copy of the game. */
  public int gameBytes() {
    return gameBytes;
  }

  /** The memory of a playback: a game, its dungeon, and a frame as numbers and as JSON. */
  public int playbackBytes() {
    return gameBytes + dungeonBytes + 12 * tiles;
  }

  /** Whether work on it must be kept apart from work on ordinary games. */
  public boolean isHeavy() {
    return turnMicros > HEAVY_TURN_MICROS
        || gameBytes > HEAVY_BYTES
        || replayMicros() > HEAVY_REPLAY_MICROS;
  }

  /** About the memory that all of this holds once it has every checkpoint. */
  public int fullWeight() {
    int games = Math.min(checkpointRoom(), lastTurn() / MIN_SPACING + 1) + 1;
    return games * gameBytes + dungeonBytes + BYTES_AN_ACTION * lastTurn();
  }

  /** The memory that all of this holds now. */
  synchronized int weight() {
    int games = checkpoints.values().stream().mapToInt(Game::weight).sum();
    return games
        + (lastStop == null ? 0 : lastStop.weight())
        + dungeonBytes
        + BYTES_AN_ACTION * lastTurn();
  }

  /** Takes the actions that follow a turn. Another thread may have added some of them already. */
  void extend(int turn, List<Action> later) {
    synchronized (this) {
      if (turn + later.size() > lastTurn()) {
        List<Action> all = new ArrayList<>(actions.subList(0, turn));
        all.addAll(later);
        actions = all;
      }
    }
    onGrowth.accept(this);
  }

  /** How many turns in a row, ending with this one, played the same action. */
  int repeatsAt(int turn) {
    int first = turn;
    while (first > 0 && actions.get(first - 1).equals(actions.get(turn - 1))) {
      first--;
    }
    return turn - first;
  }

  /** The caller's own copy of the game at turn 0. */
  public Game start() {
    return nearestBefore(0);
  }

  /** The caller's own copy of the game at a turn, or at the last turn if that comes sooner. */
  public Game gameAt(int turn, RequestCost cost) {
    int target = Math.min(turn, lastTurn());
    return playOn(nearestBefore(target), target, cost, game -> {});
  }

  /** Plays a game of these actions on to a turn, and shows it after each one. */
  public Game playOn(Game game, int turn, RequestCost cost, Consumer<Game> afterEachTurn) {
    if (game.turn() == turn) {
      return game;
    }
    try {
      for (Action action : actions.subList(game.turn(), turn)) {
        cost.check();
        game.play(action);
        afterEachTurn.accept(game);
        if (game.turn() % spacing == 0) {
          keep(game);
        }
      }
    } catch (ApiError outOfTime) {
      stopAt(game);
      throw outOfTime;
    }
    stopAt(game);
    return game;
  }

  private synchronized Game nearestBefore(int turn) {
    Game nearest = requireNonNull(checkpoints.floorEntry(turn)).getValue();
    if (lastStop != null && nearest.turn() < lastStop.turn() && lastStop.turn() <= turn) {
      nearest = lastStop;
    }
    return nearest.copy();
  }

  private synchronized void keep(Game game) {
    checkpoints.computeIfAbsent(game.turn(), turn -> game.copy());
    while (checkpoints.size() > checkpointRoom()) {
      int wider = spacing * 2;
      spacing = wider;
      checkpoints.keySet().removeIf(turn -> turn % wider != 0);
    }
  }

  private int checkpointRoom() {
    return Math.max(1, Math.min(MAX_CHECKPOINTS, MAX_CHECKPOINT_BYTES / gameBytes));
  }

  private void stopAt(Game game) {
    Game copy = game.copy();
    synchronized (this) {
      lastStop = copy;
    }
    onGrowth.accept(this);
  }
}
