package dev.undercroft.procgen.names;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Dice;
import dev.undercroft.procgen.text.Quoted;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lists of syllables, and rules that put them together. */
public final class NameSet {
  private static final int DRAWS = 2000;
  private static final int LONGEST_NAME = 200;

  private final String name;
  private final Map<Character, List<String>> lists;
  private final List<String> illegal;
  private final List<Rule> rules;
  private final @Nullable BadInput refusal;

  NameSet(String name, Map<Character, List<String>> lists, List<String> illegal, List<Rule> rules) {
    this(name, lists, illegal, rules, null);
  }

  private NameSet(
      String name,
      Map<Character, List<String>> lists,
      List<String> illegal,
      List<Rule> rules,
      @Nullable BadInput refusal) {
    this.refusal = refusal;
    this.name = name;
    this.lists = lists;
    this.illegal = illegal.stream().map(text -> text.toLowerCase(Locale.ROOT)).toList();
    this.rules = rules;
  }

  /** A set that its file names, but that cannot be used. */
  static NameSet refused(String name, BadInput why) {
    return new NameSet(name, Map.of(), List.of(), List.of(), why);
  }

  NameSet requireUsable() {
    if (refusal != null) {
      throw refusal;
    }
    return this;
  }

  public String name() {
    return name;
  }

  /** The same syllables under a rule of the caller's, such as {@code $s$e}. */
  public NameSet withRule(String rule) {
    return new NameSet(name, lists, illegal, List.of(Rule.parse(rule)));
  }

  /** Draws until a name is fit to use, and after a bound says why none was. */
  public String draw(Dice dice) {
    String reason = "";
    for (int draw = 0; draw < DRAWS; draw++) {
      String candidate = spell(pickRule(dice), dice);
      String flaw = flawOf(candidate.toLowerCase(Locale.ROOT));
      if (flaw == null) {
        return candidate;
      }
      reason = "the last, " + Quoted.of(candidate) + ", " + flaw;
    }
    throw new BadInput(
        "the set " + Quoted.of(name) + " gave no name in " + DRAWS + " draws: " + reason);
  }

  /** Picking evenly and then accepting by percent comes to picking by percent. */
  private Rule pickRule(Dice dice) {
    int total = rules.stream().mapToInt(Rule::percent).sum();
    int roll = dice.below(Math.max(1, total));
    for (Rule rule : rules) {
      roll -= rule.percent();
      if (roll < 0) {
        return rule;
      }
    }
    throw new BadInput(
        "the set " + Quoted.of(name) + " can give no name: every rule starts with %0");
  }

  private String spell(Rule rule, Dice dice) {
    var spelled = new StringBuilder();
    for (int i = 0; i < rule.pieces().size() && spelled.length() <= LONGEST_NAME; i++) {
      Rule.Piece piece = rule.pieces().get(i);
      if (piece instanceof Rule.Letters letters) {
        spelled.append(letters.text());
      } else if (piece instanceof Rule.Wildcard wildcard && dice.chance(wildcard.percent())) {
        char either = dice.chance(50) ? 'v' : 'c';
        List<String> list =
            lists.getOrDefault(wildcard.list() == '?' ? either : wildcard.list(), List.of());
        spelled.append(list.isEmpty() ? "" : dice.pick(list));
      }
    }
    return spelled.length() > LONGEST_NAME
        ? spelled.substring(0, LONGEST_NAME + 1)
        : spelled.toString().strip().replaceAll("\\s+", " ");
  }

  private @Nullable String flawOf(String word) {
    if (word.isEmpty()) {
      return "is empty";
    }
    if (word.length() > LONGEST_NAME) {
      return "is longer than " + LONGEST_NAME + " characters";
    }
    for (int i = 0; i + 2 < word.length(); i++) {
      if (word.charAt(i) == word.charAt(i + 1) && word.charAt(i) == word.charAt(i + 2)) {
        return "has a letter three times running";
      }
      // As in libtcod: two letters twice running, or three letters twice anywhere.
      if (word.regionMatches(i, word, i + 2, 2)
          || word.indexOf(word.substring(i, i + 3), i + 3) >= 0) {
        return "repeats a syllable";
      }
    }
    return illegal.stream()
        .filter(word::contains)
        .findFirst()
        .map(text -> "holds the illegal " + Quoted.of(text))
        .orElse(null);
  }
}
