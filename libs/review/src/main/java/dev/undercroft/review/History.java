package dev.undercroft.review;

import dev.undercroft.bots.play.Explorer;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.belief.FloorSamples;
import dev.undercroft.engine.belief.Recollection;
import dev.undercroft.engine.kinds.Status;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The turns of a game as they were played, and a way back to any of them. */
final class History {
  /** Of a game that is longer or heavier than this many ordinary turns, only the end is kept. */
  private static final int MOST_TURNS = 30_000;

  private static final int MOST_CHECKPOINTS = 128;
  private static final int CHECKPOINT_BYTES = 16 << 20;

  /** What the two memories add to a game's weight. */
  private static final int MEMORY_BYTES = 100_000;

  private final FloorSamples samples;
  private final Work work;
  private final int price;
  private final int first;
  private final int end;
  private final int spacing;
  private final List<Step> steps = new ArrayList<>();
  private final List<Integer> tensions = new ArrayList<>();
  private final BitSet asleep = new BitSet();
  private final Map<Integer, Boolean> dissents = new HashMap<>();
  private final List<Cursor> checkpoints = new ArrayList<>();
  private @Nullable Cursor cursor;

  /** A game, with the two memories that have watched it up to its turn. */
  private record Cursor(Game game, Recollection recollection, Explorer explorer) {
    Cursor copy() {
      return new Cursor(game.copy(), recollection.copy(), explorer.copy());
    }

    void play(Action action) {
      game.play(action);
      recollection.watch(game.knowledge());
      explorer.watch(game.knowledge());
    }
  }

  /** For a game at turn 0 that will last so many turns. */
  History(Game start, int turns, FloorSamples samples, Work work) {
    this.samples = samples;
    this.work = work;
    price = Work.price(start);
    end = turns;
    first = Math.max(0, turns - Math.max(1, Work.turnsWithin(MOST_TURNS, price)));
    int room = CHECKPOINT_BYTES / (start.weight() + MEMORY_BYTES);
    spacing = (end - first) / Math.max(1, Math.min(MOST_CHECKPOINTS, room)) + 1;
  }

  /** Call it for every turn, before the action is played. */
  void watch(Game game, Action action) {
    if (game.turn() < first) {
      return;
    }
    if (cursor == null) {
      cursor =
          new Cursor(
              game.copy(),
              new Recollection(),
              Explorer.takingOver(game.knowledge()).withoutPuzzles());
      cursor.recollection().watch(game.knowledge());
      tensions.add(Tension.of(game.knowledge()));
    }
    if (steps.size() % spacing == 0) {
      checkpoints.add(cursor.copy());
    }
    Knowledge known = cursor.game().knowledge();
    asleep.set(steps.size(), known.player().statuses().containsKey(Status.ASLEEP));
    steps.add(Step.of(action, known));
    cursor.play(action);
    tensions.add(Tension.of(known));
  }

  /** The first turn that is kept. */
  int first() {
    return first;
  }

  /** The turn after the last action. */
  int end() {
    return end;
  }

  /** From one turn to another, both included. */
  List<Step> steps(int from, int to) {
    return steps.subList(from - first, to + 1 - first);
  }

  /** As the turn began, so {@link #end} has one too. */
  int tension(int turn) {
    return tensions.get(turn - first);
  }

  /** Before or after the turn, whichever is more, so that harm done to oneself is seen. */
  int tensionAround(int turn) {
    return Math.max(tension(turn), tension(turn + 1));
  }

  /** Whether the player's action counted, which it does not in sleep. */
  boolean chosen(int turn) {
    return !asleep.get(turn - first);
  }

  /** Whether the strong player would have chosen otherwise. */
  boolean dissents(int turn) {
    return chosen(turn) && dissents.computeIfAbsent(turn, this::choosesOtherwise);
  }

  private boolean choosesOtherwise(int turn) {
    Cursor at = seek(turn);
    Knowledge known = at.game().knowledge();
    work.spend(1, price);
    return !Choices.plain(at.explorer().copy().decide(known).action(), known)
        .equals(Choices.plain(steps.get(turn - first).action(), known));
  }

  Moment at(int turn) {
    Cursor at = seek(turn);
    Game game = at.game().copy();
    return new Moment(
        game, at.recollection().belief(game.knowledge(), samples), at.explorer().copy(), work);
  }

  /** Cheapest when the turns are asked for in order. */
  private Cursor seek(int turn) {
    Cursor saved = checkpoints.get((turn - first) / spacing);
    Cursor at = cursor;
    if (at == null || at.game().turn() > turn || at.game().turn() < saved.game().turn()) {
      at = saved.copy();
    }
    cursor = at;
    while (at.game().turn() < turn) {
      work.spend(1, price);
      at.play(steps.get(at.game().turn() - first).action());
    }
    return at;
  }
}
