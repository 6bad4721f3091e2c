package dev.undercroft.engine;

import dev.undercroft.engine.kinds.Achievement;
import dev.undercroft.engine.rules.RunningGame;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A game in play: a pure function of its ruleset, its dungeon and the actions so far. One thread at
 * a time may use it; a {@link #copy()} may go to another.
 */
public interface Game {
  static Game start(Ruleset ruleset, Dungeon dungeon) {
    return RunningGame.start(ruleset, dungeon);
  }

  /**
   * A game that goes on from what a player knows, with the rest as guessed. It cannot be replayed,
   * so of its {@link #dungeon()} only the seed, which is the guess's, means anything.
   *
   * @throws IllegalArgumentException if the knowledge is of a trial
   */
  static Game resume(Knowledge known, Guess guess) {
    return RunningGame.resume(known, guess);
  }

  /** Whether the ruleset has such an action at all: one with no bow has no ranged attack. */
  default boolean allows(Action action) {
    return !(action instanceof Action.RangedAttack) || ruleset().hasBows();
  }

  /**
   * Plays one turn. Every action takes a turn; one that fails says why in the messages.
   *
   * @throws IllegalStateException if the game has ended
   */
  void play(Action action);

  /**
   * Ends the game from outside, as {@code TIMEOUT} or {@code DISCONNECTED}. No turn passes.
   *
   * @throws IllegalStateException if the game has ended
   */
  void end(Ending ending);

  /** An independent game in the same state. */
  Game copy();

  Ruleset ruleset();

  Dungeon dungeon();

  /** How many actions have been played. */
  int turn();

  /** The floor that the player is on, from 1. */
  int floor();

  int deepestFloor();

  Outcome outcome();

  default boolean over() {
    return outcome() instanceof Outcome.Ended;
  }

  /** From 0 to 100. It never falls. */
  int score();

  /** In the order that they were earned. */
  List<Achievement> achievements();

  /** The name of the monster, trap or hardship that killed the player. */
  @Nullable String causeOfDeath();

  /**
   * A SHA-256, in hex, that shows when two plays of one game have diverged. It is secret while the
   * game runs. It leaves out parts of the state, such as wound-up blows, falling rocks and
   * monsters' memories ({@code rules.StateHash} lists them), so two different states may share it.
   */
  String stateHash();

  /**
   * The bytes that it holds, without its dungeon and ruleset. It counts the memory of every monster
   * on this floor in advance, so a game weighs at the start what it will weigh once they all walk.
   */
  default int weight() {
    return Game.start(ruleset(), dungeon()).weight();
  }

  /**
   * Roughly how many microseconds a turn and its observation take on this floor. It is for telling
   * heavy games from ordinary ones, which cost about 20. Like the weight, it is secret while the
   * game runs.
   */
  default int turnCost() {
    return Game.start(ruleset(), dungeon()).turnCost();
  }

  /** What the player knows: a live view, which changes as the game is played. */
  Knowledge knowledge();

  /** The truth about the current floor, for finished games only. */
  Revelation reveal();

  /**
   * A copy in which all that the player doesn't know is drawn anew: unseen terrain, boulders,
   * rocks, gems, monsters, items, other floors, the dice, and what each unidentified item is. No
   * view may tell the two apart.
   */
  Game withOtherSecrets(String seed);

  /** A copy that differs only in the rolls to come. */
  default Game withOtherDice(String seed) {
    throw new UnsupportedOperationException("this game cannot change its dice");
  }
}
