package dev.undercroft.engine;

/** One of the nine things that a player can do with a turn. */
public sealed interface Action {
  Action WAIT = new Wait();
  Action PICKUP = new Pickup();
  Action ENTER_PORTAL = new EnterPortal();

  record Move(Direction direction) implements Action {
    @Override
    public void accept(Visitor visitor) {
      visitor.move(this);
    }
  }

  record Attack(Direction direction) implements Action {
    @Override
    public void accept(Visitor visitor) {
      visitor.attack(this);
    }
  }

  record RangedAttack(Direction direction, int distance) implements Action {
    @Override
    public void accept(Visitor visitor) {
      visitor.rangedAttack(this);
    }
  }

  /** The item is named as in the pack: lower case, with hyphens. */
  record Drop(String item) implements Action {
    @Override
    public void accept(Visitor visitor) {
      visitor.drop(this);
    }
  }

  record Use(String item) implements Action {
    @Override
    public void accept(Visitor visitor) {
      visitor.use(this);
    }
  }

  record Equip(String item) implements Action {
    @Override
    public void accept(Visitor visitor) {
      visitor.equip(this);
    }
  }

  record Wait() implements Action {
    @Override
    public void accept(Visitor visitor) {
      visitor.waitTurn(this);
    }
  }

  record Pickup() implements Action {
    @Override
    public void accept(Visitor visitor) {
      visitor.pickup(this);
    }
  }

  record EnterPortal() implements Action {
    @Override
    public void accept(Visitor visitor) {
      visitor.enterPortal(this);
    }
  }

  void accept(Visitor visitor);

  /**
   * Java 17 has no exhaustive switch over types. With this, a new action does not compile until it
   * is played, stored and sent.
   */
  interface Visitor {
    void move(Move action);

    void attack(Attack action);

    void rangedAttack(RangedAttack action);

    void drop(Drop action);

    void use(Use action);

    void equip(Equip action);

    void waitTurn(Wait action);

    void pickup(Pickup action);

    void enterPortal(EnterPortal action);
  }
}
