package dev.undercroft.trials.potions;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Dice;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.trials.Walks;
import java.util.ArrayList;
import java.util.List;

/**
 * A cellar of potions as its player knows it.
 *
 * @param left the potions that are still on the floor or in the pack
 * @param drunk the others, which were cures since the player lives
 */
record Cellar(Knowledge known, Reasoner reasoner, int left, int drunk) {
  static Cellar of(Knowledge known) {
    List<Inscription> clues = known.clues().stream().map(Inscription::read).toList();
    int potions = clues.stream().mapToInt(Inscription::potions).reduce(0, (a, b) -> a | b);
    int left = setOf(known.pack());
    for (Position at : Walks.find(known, Role.FLOOR)) {
      left |= setOf(known.items(at.x(), at.y()));
    }
    return new Cellar(known, new Reasoner(clues, potions), left, potions & ~left);
  }

  /**
   * Drinks the cures that arguments of this length prove. It guesses only if they prove none, which
   * never befalls the solver.
   */
  List<Action> reason(int longest, Dice dice) {
    Reasoner.Facts facts = reasoner.deduce(drunk, longest);
    int proved = facts.cures() & left;
    return drink(proved != 0 ? proved : Riddle.subset(left & ~facts.poisons(), 1, dice));
  }

  /** Takes each clue alone, and then drinks what looks likeliest. */
  List<Action> drinkGreedily() {
    Reasoner.Facts facts = reasoner.deduce(drunk, 1);
    int proved = facts.cures() & left;
    return drink(proved != 0 ? proved : reasoner.likeliest(facts));
  }

  List<Action> drinkAtRandom(Dice dice) {
    return drink(Riddle.subset(left, 1, dice));
  }

  /** The nearest first. It is empty if the turns will not do. */
  private List<Action> drink(int potions) {
    List<Action> moves = new ArrayList<>();
    known.pack().stream()
        .filter(item -> among(potions, item))
        .forEach(item -> moves.add(new Action.Use(item.name())));
    List<Position> places = Walks.find(known, Role.FLOOR);
    places.removeIf(place -> (setOf(known.items(place.x(), place.y())) & potions) == 0);
    for (Position at = Walks.here(known); !places.isEmpty(); places.remove(at)) {
      List<Action> walk =
          Walks.to(at, places::contains, to -> known.role(to.x(), to.y()).walkable()).orElseThrow();
      moves.addAll(walk);
      at = Walks.end(at, walk);
      for (SeenItem item : known.items(at.x(), at.y())) {
        moves.add(Action.PICKUP);
        if (among(potions, item)) {
          moves.add(new Action.Use(item.name()));
        }
      }
    }
    return known.turn() + moves.size() <= known.turnCap() ? moves : List.of();
  }

  private static boolean among(int potions, SeenItem item) {
    return (Inscription.bit(item.name()) & potions) != 0;
  }

  private static int setOf(List<SeenItem> items) {
    return items.stream().mapToInt(item -> Inscription.bit(item.name())).sum();
  }
}
