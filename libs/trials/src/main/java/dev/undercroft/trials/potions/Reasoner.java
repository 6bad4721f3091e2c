package dev.undercroft.trials.potions;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Deduces by contradiction: it supposes that a potion is a cure or a poison, and follows the clues,
 * case by case if it must (DPLL). An argument's length is how often it applies a clue.
 */
final class Reasoner {
  /**
   * What is settled.
   *
   * @param longest the longest argument that it took; 1 if each clue could be used alone
   */
  record Facts(int cures, int poisons, int longest) {
    int settled() {
      return cures | poisons;
    }
  }

  private static final int NONE = -1;

  private final Inscription[] clues;
  private final int potions;
  private int length;
  private int mostLength;

  Reasoner(List<Inscription> clues, int potions) {
    this.clues = clues.toArray(Inscription[]::new);
    this.potions = potions;
  }

  /** Another set of cures that fits every clue. */
  OptionalInt rival(int cures) {
    begin(Integer.MAX_VALUE);
    int found = search(0, 0, cures);
    return found == NONE ? OptionalInt.empty() : OptionalInt.of(found);
  }

  /** All that follows from some known cures by arguments of at most this length, shortest first. */
  Facts deduce(int knownCures, int limit) {
    Facts facts = new Facts(knownCures, 0, 1);
    for (Facts next = facts; next != null; next = shortestArgument(facts, limit)) {
      begin(Integer.MAX_VALUE);
      facts = requireNonNull(follow(next.cures(), next.poisons(), next.longest()));
    }
    return facts;
  }

  private @Nullable Facts shortestArgument(Facts facts, int limit) {
    Facts best = null;
    int most = limit;
    int cures = facts.cures();
    int poisons = facts.poisons();
    for (int open = potions & ~facts.settled(); open != 0; open &= open - 1) {
      int potion = Integer.lowestOneBit(open);
      for (int asCure : new int[] {potion, 0}) {
        int asPoison = potion ^ asCure;
        begin(most);
        if (search(cures | asCure, poisons | asPoison, NONE) == NONE && length <= most) {
          best = new Facts(cures | asPoison, poisons | asCure, Math.max(facts.longest(), length));
          most = length - 1;
        }
      }
    }
    return best;
  }

  private void begin(int most) {
    length = 0;
    mostLength = most;
  }

  /** The cures of a case that fits, other than the unwanted one. It gives up when too long. */
  private int search(int cures, int poisons, int unwanted) {
    Facts facts = length > mostLength ? null : follow(cures, poisons, 1);
    if (facts == null) {
      return NONE;
    }
    if (facts.settled() == potions) {
      return facts.cures() == unwanted ? NONE : facts.cures();
    }
    int potion = mostPressing(potions & ~facts.settled());
    int found = search(facts.cures(), facts.poisons() | potion, unwanted);
    return found == NONE ? search(facts.cures() | potion, facts.poisons(), unwanted) : found;
  }

  /** A potion of the clue that has fewest left open. */
  private int mostPressing(int open) {
    int fewest = open;
    for (Inscription clue : clues) {
      int left = clue.potions() & open;
      if (left != 0 && Integer.bitCount(left) < Integer.bitCount(fewest)) {
        fewest = left;
      }
    }
    return Integer.lowestOneBit(fewest);
  }

  /** Applies single clues until none tells more; null at a contradiction. */
  private @Nullable Facts follow(int knownCures, int knownPoisons, int longest) {
    int cures = knownCures;
    int poisons = knownPoisons;
    for (int before = NONE; before != (cures | poisons); ) {
      before = cures | poisons;
      for (Inscription clue : clues) {
        int open = clue.potions() & ~(cures | poisons);
        int all = 1 << Integer.bitCount(open);
        int more = (clue.counts() >> Integer.bitCount(clue.potions() & cures)) & (2 * all - 1);
        if (more == 0) {
          length++;
          return null;
        } else if (open != 0 && (more == 1 || more == all)) {
          length++;
          poisons |= more == 1 ? open : 0;
          cures |= more == all ? open : 0;
        }
      }
    }
    return new Facts(cures, poisons, longest);
  }

  /** The open potion that the clues, each taken alone, make likeliest to be a cure. */
  int likeliest(Facts facts) {
    return 1
        << Inscription.members(potions & ~facts.settled())
            .boxed()
            .max(Comparator.comparingInt(potion -> promise(1 << potion, facts)))
            .orElseThrow();
  }

  /** Each clue votes by how far its mean share of cures lies from a half, in hundredths. */
  private int promise(int potion, Facts facts) {
    int votes = 0;
    for (Inscription clue : clues) {
      if ((clue.potions() & potion) != 0) {
        int open = Integer.bitCount(clue.potions() & ~facts.settled());
        int more =
            (clue.counts() >> Integer.bitCount(clue.potions() & facts.cures())) & ((2 << open) - 1);
        votes += 100 * Inscription.members(more).sum() / (Integer.bitCount(more) * open) - 50;
      }
    }
    return votes;
  }
}
