package dev.undercroft.trials.potions;

import dev.undercroft.engine.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Potions, and inscriptions that fit only one set of cures. None of them can be spared. */
record Riddle(int potions, int cures, List<Inscription> clues) {
  private static final int COLOURS = 26;
  private static final int DRAWS_OF_A_CLUE = 100;

  /**
   * Draws the cures, and then the clues.
   *
   * @param fewest potions that a clue names
   */
  static Riddle draw(int count, int fewest, int most, Dice dice) {
    int potions = subset((1 << COLOURS) - 1, count, dice);
    int cures = subset(potions, dice.between((2 * count + 3) / 5, (count + 1) / 2), dice);
    return new Riddle(potions, cures, new ArrayList<>()).completed(fewest, most, dice);
  }

  /** The same cures, with one clue taken away and others found to do its work. */
  Riddle varied(int fewest, int most, Dice dice) {
    List<Inscription> rest = new ArrayList<>(clues);
    rest.remove(dice.below(rest.size()));
    return new Riddle(potions, cures, rest).completed(fewest, most, dice);
  }

  /** Adds a true clue against each rival answer until none is left, and then drops the needless. */
  private Riddle completed(int fewest, int most, Dice dice) {
    for (OptionalInt rival = rival(); rival.isPresent(); rival = rival()) {
      clues.add(clueAgainst(rival.getAsInt(), fewest, most, dice));
    }
    for (int i = clues.size() - 2; i >= 0; i--) {
      Inscription spared = clues.remove(i);
      if (rival().isPresent()) {
        clues.add(i, spared);
      }
    }
    dice.shuffle(clues);
    return new Riddle(potions, cures, List.copyOf(clues));
  }

  /** The longest argument that solving it takes. */
  int difficulty() {
    return new Reasoner(clues, potions).deduce(0, Integer.MAX_VALUE).longest();
  }

  /** Whether single clues, and drinking the likeliest potion when they run out, get through. */
  boolean yieldsToGreed() {
    Reasoner reasoner = new Reasoner(clues, potions);
    Reasoner.Facts facts = reasoner.deduce(0, 1);
    while (facts.cures() != cures) {
      int guess = reasoner.likeliest(facts);
      if ((guess & cures) == 0) {
        return false;
      }
      facts = reasoner.deduce(facts.cures() | guess, 1);
    }
    return true;
  }

  private OptionalInt rival() {
    return new Reasoner(clues, potions).rival(cures);
  }

  /** A count near none or all would give its potions away, so wide clues keep to the middle. */
  private Inscription clueAgainst(int rival, int fewest, int most, Dice dice) {
    for (int draws = 0; draws < DRAWS_OF_A_CLUE; draws++) {
      Inscription clue = trueClue(subset(potions, dice.between(fewest, most), dice), dice);
      int rarer =
          Math.min(
              Integer.bitCount(clue.potions() & cures), Integer.bitCount(clue.potions() & ~cures));
      if (!clue.holds(rival) && rarer >= Math.min(2, fewest / 2)) {
        return clue;
      }
    }
    int disputed = subset(rival ^ cures, 1, dice);
    return Inscription.exactly(disputed, Integer.bitCount(disputed & cures));
  }

  private Inscription trueClue(int named, Dice dice) {
    int count = Integer.bitCount(named & cures);
    int other = dice.chance(50) ? count + 2 : count - 2;
    return switch (dice.below(6)) {
      case 0 -> Inscription.atLeast(named, count);
      case 1 -> Inscription.atMost(named, count);
      case 2 ->
          other < 0 || other > Integer.bitCount(named)
              ? Inscription.exactly(named, count)
              : new Inscription(named, 1 << count | 1 << other);
      default -> Inscription.exactly(named, count);
    };
  }

  static int subset(int of, int size, Dice dice) {
    int set = 0;
    for (int i = 0; i < size; i++) {
      int rest = of & ~set;
      for (int skipped = dice.below(Integer.bitCount(rest)); skipped > 0; skipped--) {
        rest &= rest - 1;
      }
      set |= Integer.lowestOneBit(rest);
    }
    return set;
  }
}
