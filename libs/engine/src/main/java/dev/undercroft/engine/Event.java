package dev.undercroft.engine;

import dev.undercroft.engine.kinds.Achievement;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Terrain;
import java.util.List;

/**
 * Something that the player noticed. Creatures go by the id of {@link SeenMonster}, with {@link
 * #PLAYER} for the player.
 */
public sealed interface Event {
  int PLAYER = 0;

  /** An attacker that is no creature in view: a trap, poison, a rock or something unseen. */
  int NOBODY = -1;

  /** A step or a teleport, with both ends in view. */
  record Moved(int creature, int fromX, int fromY, int toX, int toY) implements Event {}

  /**
   * Damage to the creature at x, y.
   *
   * @param source the name of the monster, trap or hardship; "you" or "something" otherwise
   * @param victim the name of the monster, or "you"
   */
  record Hit(
      int attacker, String source, int target, String victim, int x, int y, int damage, Blow blow)
      implements Event {}

  /** The part of a missile's flight that was in view. */
  record Shot(int fromX, int fromY, int toX, int toY) implements Event {}

  record Died(int creature, String name, int x, int y) implements Event {}

  record Healed(int points) implements Event {}

  record StatusChanged(int creature, String name, Status status, boolean gained) implements Event {}

  /** A monster has marked tiles for a blow that lands after the player's next action. */
  record WoundUp(int creature, String name) implements Event {}

  /** A wound-up blow has landed on these tiles. */
  record Slammed(List<Position> tiles) implements Event {}

  /** A boulder, rock or gem was pushed, fell or rolled. */
  record PropMoved(Terrain prop, int fromX, int fromY, int toX, int toY) implements Event {}

  record FloorChanged(int from, int to, String name) implements Event {}

  record Identified(String disguise, String name) implements Event {}

  record LevelGained(int level) implements Event {}

  record Achieved(Achievement achievement) implements Event {}

  /**
   * Anything else that is worth a line of the log.
   *
   * @param subject the name that the notice's text mentions, or empty
   */
  record Noted(Notice notice, String subject) implements Event {}

  /** How damage was done. */
  enum Blow {
    MELEE,
    SHOT,
    /** On a monster that was unaware. */
    AMBUSH,
    /** By a trap, a status, a falling rock, magic or hunger. */
    HARM
  }
}
