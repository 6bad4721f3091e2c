package dev.undercroft.views.input;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reduces a phrase to the words that carry its meaning. */
final class Words {
  private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]++");
  private static final Pattern COMPASS = Pattern.compile("\\b(north|south)[-_ ](east|west)\\b");
  private static final Set<String> FILLERS =
      Set.of(
          "a", "an", "the", "to", "towards", "toward", "at", "my", "your", "i", "will", "ll",
          "lets", "please", "now", "so", "ok", "okay", "choose", "should", "");
  private static final Map<String, String> SYNONYMS =
      synonyms(
          "go move walk step head travel goto",
          "attack hit strike",
          "fight kill slay",
          "shoot fire",
          "take pickup get grab collect fetch",
          "use drink quaff read eat consume",
          "equip wield wear",
          "stairs staircase stair",
          "douse extinguish",
          "north n",
          "south s",
          "east e",
          "west w",
          "northeast ne",
          "northwest nw",
          "southeast se",
          "southwest sw");
  private static final int SHORTEST_WITH_A_TYPO = 5;

  private Words() {}

  static List<String> of(String phrase) {
    String plain =
        phrase
            .toLowerCase(Locale.ROOT)
            .replaceAll("['’]s\\b", "s")
            .replace("pick up", "take")
            .replace("put out", "douse");
    return SEPARATORS
        .splitAsStream(COMPASS.matcher(plain).replaceAll("$1$2"))
        .filter(word -> !FILLERS.contains(word))
        .map(word -> SYNONYMS.getOrDefault(word, word))
        .toList();
  }

  /**
   * The word itself, unless it is one slip of the hand from exactly one word of the vocabulary. A
   * verb may not have a stray letter, which is all that parts flight from fight.
   */
  static String corrected(String word, Set<String> vocabulary, boolean verb) {
    if (word.length() < SHORTEST_WITH_A_TYPO || vocabulary.contains(word)) {
      return word;
    }
    List<String> near =
        vocabulary.stream()
            .filter(
                known -> known.length() >= SHORTEST_WITH_A_TYPO && oneSlipApart(word, known, !verb))
            .toList();
    return near.size() == 1 ? near.get(0) : word;
  }

  /** A letter lost, doubled, swapped with the next, or stray. The first must be right. */
  private static boolean oneSlipApart(String typed, String meant, boolean strayLetters) {
    int at = Arrays.mismatch(typed.toCharArray(), meant.toCharArray());
    if (at <= 0) {
      return false;
    }
    String rest = typed.substring(at);
    String wanted = meant.substring(at);
    String afterNext = wanted.isEmpty() ? "" : wanted.substring(1);
    boolean lost = rest.equals(afterNext);
    boolean doubled = rest.equals(typed.charAt(at - 1) + wanted);
    boolean swapped =
        wanted.length() > 1
            && rest.equals("" + wanted.charAt(1) + wanted.charAt(0) + wanted.substring(2));
    boolean stray =
        !rest.isEmpty()
            && (rest.substring(1).equals(wanted) || rest.substring(1).equals(afterNext));
    return lost || doubled || swapped || (strayLetters && stray);
  }

  /** The first word of each group stands for the rest. */
  private static Map<String, String> synonyms(String... groups) {
    Map<String, String> synonyms = new HashMap<>();
    for (String group : groups) {
      List<String> words = List.of(group.split(" ", -1));
      words.forEach(word -> synonyms.put(word, words.get(0)));
    }
    return Map.copyOf(synonyms);
  }
}
