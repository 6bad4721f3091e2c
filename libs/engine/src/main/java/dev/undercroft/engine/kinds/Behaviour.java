package dev.undercroft.engine.kinds;

/**
 * One way that a monster may spend its turn while it hunts the player. It tries its behaviours in
 * order; if none applies, it strikes when next to the player, and otherwise gives chase.
 */
public sealed interface Behaviour {
  /** Runs away when its hit points are at or below this share. */
  record Flees(int belowPercent) implements Behaviour {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.flees(this);
    }
  }

  /** Steps at random on this share of its turns. */
  record Flits(int percent) implements Behaviour {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.flits(this);
    }
  }

  /** Backs off, on every other turn, from a player who is nearer than the distance. */
  record KeepsAway(int distance) implements Behaviour {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.keepsAway(this);
    }
  }

  /** Shoots along one of the eight directions, then reloads for some turns. */
  record Shoots(int range, int reload) implements Behaviour {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.shoots(this);
    }
  }

  /** Calls up a monster every so many turns, up to a total. */
  record Summons(String monster, int every, int most) implements Behaviour {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.summons(this);
    }
  }

  /** Snatches something from the pack, and runs. It drops the loot when it dies. */
  record Steals() implements Behaviour {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.steals(this);
    }
  }

  /** Marks tiles, and a turn later strikes whoever stands on them. */
  record WindsUp(Shape shape, int reach, int damage, int every) implements Behaviour {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.windsUp(this);
    }
  }

  /** The tiles that a wound-up blow lands on. */
  enum Shape {
    /** Every tile within reach of the monster. */
    RING,
    /** A straight line from the monster through the player. */
    LINE,
    /** The player's tile and the four beside it. */
    CROSS
  }

  <R> R accept(Visitor<R> visitor);

  /** With this, a new behaviour does not compile until it is played and described. */
  interface Visitor<R> {
    R flees(Flees behaviour);

    R flits(Flits behaviour);

    R keepsAway(KeepsAway behaviour);

    R shoots(Shoots behaviour);

    R summons(Summons behaviour);

    R steals(Steals behaviour);

    R windsUp(WindsUp behaviour);
  }
}
