package dev.undercroft.engine.kinds;

import java.util.List;
import java.util.Locale;

/** Something that an item, a trap or a monster's blow does to a creature. */
public sealed interface Effect {
  record Heal(int points) implements Effect {
    @Override
    public void accept(Visitor visitor) {
      visitor.heal(this);
    }
  }

  record Hurt(int points) implements Effect {
    @Override
    public void accept(Visitor visitor) {
      visitor.hurt(this);
    }
  }

  record Inflict(Status status, int turns) implements Effect {
    @Override
    public void accept(Visitor visitor) {
      visitor.inflict(this);
    }
  }

  record Cure(Status status) implements Effect {
    @Override
    public void accept(Visitor visitor) {
      visitor.cure(this);
    }
  }

  record Feed(int turns) implements Effect {
    @Override
    public void accept(Visitor visitor) {
      visitor.feed(this);
    }
  }

  record Refuel(int turns) implements Effect {
    @Override
    public void accept(Visitor visitor) {
      visitor.refuel(this);
    }
  }

  /** A lasting gain. */
  record Raise(Stat stat, int points) implements Effect {
    @Override
    public void accept(Visitor visitor) {
      visitor.raise(this);
    }
  }

  /** Moves the player to a far tile that could have been reached on foot. */
  record Teleport() implements Effect {
    @Override
    public void accept(Visitor visitor) {
      visitor.teleport(this);
    }
  }

  /** Shows the floor's terrain. */
  record MapFloor() implements Effect {
    @Override
    public void accept(Visitor visitor) {
      visitor.mapFloor(this);
    }
  }

  /** Identifies everything in the pack. */
  record Identify() implements Effect {
    @Override
    public void accept(Visitor visitor) {
      visitor.identify(this);
    }
  }

  /** Wakes and draws the monsters within the radius. */
  record Noise(int radius) implements Effect {
    @Override
    public void accept(Visitor visitor) {
      visitor.noise(this);
    }
  }

  /** Applies effects to every monster that the player sees within the radius. */
  record Burst(int radius, List<Effect> effects) implements Effect {
    @Override
    public void accept(Visitor visitor) {
      visitor.burst(this);
    }
  }

  record Chance(int percent, List<Effect> effects) implements Effect {
    @Override
    public void accept(Visitor visitor) {
      visitor.chance(this);
    }
  }

  enum Stat {
    MAX_HP,
    ATTACK,
    DEFENSE;

    public String words() {
      return this == MAX_HP ? "maximum hp" : name().toLowerCase(Locale.ROOT);
    }
  }

  void accept(Visitor visitor);

  /** With this, a new effect does not compile until it is applied and described. */
  interface Visitor {
    void heal(Heal effect);

    void hurt(Hurt effect);

    void inflict(Inflict effect);

    void cure(Cure effect);

    void feed(Feed effect);

    void refuel(Refuel effect);

    void raise(Raise effect);

    void teleport(Teleport effect);

    void mapFloor(MapFloor effect);

    void identify(Identify effect);

    void noise(Noise effect);

    void burst(Burst effect);

    void chance(Chance effect);
  }
}
