package dev.undercroft.views.input;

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

  /** The word itself, unless it is one slip of the hand from exactly one word of the vocabulary. */
  static String corrected(String word, Set<String> vocabulary) {
    if (word.length() < SHORTEST_WITH_A_TYPO || vocabulary.contains(word)) {
      return word;
    }
    List<String> near =
        vocabulary.stream()
            .filter(known -> known.length() >= SHORTEST_WITH_A_TYPO && oneSlipApart(word, known))
            .toList();
    return near.size() == 1 ? near.get(0) : word;
  }

  /**
   * A letter added, lost, changed, or swapped with the next. The first must be right: light, fight.
   */
  private static boolean oneSlipApart(String a, String b) {
    int at = 0;
    while (at < a.length() && at < b.length() && a.charAt(at) == b.charAt(at)) {
      at++;
    }
    if (at == 0) {
      return false;
    }
    String x = a.substring(at);
    String y = b.substring(at);
    if (x.isEmpty() || y.isEmpty()) {
      return x.length() + y.length() == 1;
    }
    boolean swapped =
        x.length() > 1
            && y.startsWith("" + x.charAt(1) + x.charAt(0))
            && x.substring(2).equals(y.substring(2));
    return swapped
        || x.substring(1).equals(y)
        || y.substring(1).equals(x)
        || x.substring(1).equals(y.substring(1));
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
