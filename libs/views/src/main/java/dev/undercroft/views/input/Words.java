package dev.undercroft.views.input;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reduces a phrase to the words that carry its meaning. */
final class Words {
  private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}]++");
  private static final Pattern COMPASS = Pattern.compile("\\b(north|south)[-_ ](east|west)\\b");
  private static final Pattern DIAGONAL = Pattern.compile("\\b(up|down)[-_]?(left|right)\\b");
  private static final Pattern PADDING =
      Pattern.compile(
          "\\b(?:right (?:now|away|here)|for now|first\\W{0,3}$|this (?:turn|time)"
              + "|take a(?= step)|(?:for |by )?(?:one|(?<!take )a|1) (?:step|tile|square|turn))\\b");

  /** How a speaker says that what follows is the choice. */
  private static final Pattern INTENT =
      Pattern.compile(
          "(?i)[*_ ]{0,4}+(?:(?:so|now|ok|okay|alright|right(?=, (?:I|let))|therefore|thus|for now|first"
              + "|this turn|I think|I guess)\\b,? ){0,3}+"
              + "(?:(?:(?:I|we)(?:['’](?:ll|m|d like to|d)| will| am| shall| should| must| would(?: like to)?)?"
              + "|let['’]?s|let me|let us|(?:it['’]s |it is )?time to)"
              + "(?: (?:now|just|simply|first|going to(?! the| \\(?\\d)|gonna|(?:want|need|have|choose|decided?|try) to"
              + "|have decided to|choose|select|pick(?! up)|go with|going with|go (?:ahead )?and|play"
              + "|(?:leave|ignore|skip|avoid) [a-z ]{1,40}? and)\\b){0,3}+:? "
              + "|(?:my|the)(?: (?:final|best|next|right|correct|safest)){0,2}"
              + " (?:answer|choice|pick|move|action|decision|option)(?: here| now)? (?:is|will be)(?: to)?:? "
              + "|(?:output|response|assistant): |(?:我选择?|答案是):? ?)");

  private static final Set<String> FILLERS =
      Set.of(
          "a",
          "an",
          "the",
          "to",
          "towards",
          "toward",
          "at",
          "my",
          "your",
          "i",
          "will",
          "ll",
          "lets",
          "please",
          "now",
          "so",
          "ok",
          "okay",
          "choose",
          "should",
          "sleeping",
          "");
  private static final Map<String, String> SCREEN =
      Map.of("up", "north", "down", "south", "left", "west", "right", "east");
  private static final Map<String, String> ARROWS =
      Map.of("↑", "north", "↓", "south", "←", "west", "→", "east");
  private static final Map<String, String> SYNONYMS =
      synonyms(
          "go move walk step head travel goto going moving walking stepping heading",
          "attack hit strike attacking",
          "fight kill slay fighting",
          "shoot fire shooting",
          "take pickup get grab collect fetch taking grabbing",
          "use drink quaff read eat consume using drinking",
          "equip wield wear equipping",
          "explore exploring",
          "enter entering",
          "wait waiting noop pass",
          "push pushing",
          "boulder box crate",
          "stairs staircase stair",
          "douse extinguish",
          "north n northward",
          "south s southward",
          "east e eastward",
          "west w westward",
          "northeast ne",
          "northwest nw",
          "southeast se",
          "southwest sw");
  private static final int SHORTEST_WITH_A_TYPO = 5;

  private Words() {}

  static List<String> of(String phrase) {
    String plain =
        PADDING
            .matcher(ARROWS.getOrDefault(phrase, phrase).toLowerCase(Locale.ROOT))
            .replaceAll(" ")
            .replaceAll("['’]s\\b", "s")
            .replaceAll("pick(?:ing)?[ _]up", "take")
            .replace("put out", "douse");
    plain =
        DIAGONAL.matcher(plain).replaceAll(way -> compass(way.group(1)) + compass(way.group(2)));
    return SEPARATORS
        .splitAsStream(COMPASS.matcher(plain).replaceAll("$1$2"))
        .filter(word -> !FILLERS.contains(word))
        .map(word -> SYNONYMS.getOrDefault(word, word))
        .toList();
  }

  /** The same length of text, with full-width characters narrowed and invisible ones as spaces. */
  static String narrowed(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      char c = characters[i];
      if (c >= '！' && c <= '～') {
        characters[i] = (char) (c - '！' + '!');
      } else if (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT) {
        characters[i] = ' ';
      }
    }
    return new String(characters);
  }

  /** Where an opening such as "I'll" or "My choice is" ends; 0 with none. */
  static int endOfIntent(String phrase) {
    Matcher intent = INTENT.matcher(phrase);
    return intent.lookingAt() ? intent.end() : 0;
  }

  /** North for up, and so on; any other word is itself. */
  static String compass(String word) {
    return SCREEN.getOrDefault(word, word);
  }

  /** Whether the words would do as well for the stairs as for a step. */
  static boolean isUpOrDown(List<String> words) {
    return String.join(" ", words).matches("(?:go )?(?:up|down)");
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
    // "northe" is as likely northeast, cut off.
    boolean cutOff =
        vocabulary.stream().anyMatch(known -> known.startsWith(word) && !near.contains(known));
    return near.size() == 1 && !cutOff ? near.get(0) : word;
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
