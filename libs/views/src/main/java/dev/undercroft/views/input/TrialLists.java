package dev.undercroft.views.input;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Ruleset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The looser lists of a reply in a trial: with counts, with spaces for commas, or one action a
 * line. A trial has no macros and no diagonal steps, so these can mean only one thing there.
 */
final class TrialLists {
  private static final int LONGEST_ENTRY = 2_000;
  private static final int WORDS_OF_AN_ACTION = 4;

  /** A tile in brackets, with which models keep track of where a step leads. */
  private static final Pattern TILE = pattern("\\((?:to |at )?\\d{1,3}, ?\\d{1,3}\\)");

  private static final Pattern SEPARATOR =
      pattern("[,;\\n|]|->|(?<=\\w) → (?=\\w)|\\b(?:and|then)\\b");
  private static final Pattern DECORATION = pattern("^[\\s\"'`*_\\[]{1,9}+|[\\s\"'`*_\\].]{1,9}+$");
  private static final String UNIT = "(?:times|steps|tiles|turns)";
  private static final Pattern COUNT_FIRST =
      pattern("(?<count>[1-9]\\d?) ?(?:[x×*] ?|" + UNIT + " )?(?<action>[a-z].*)");
  private static final Pattern COUNT_LAST =
      pattern(
          "(?<action>.*?[a-z]) ?(?:\\(?[x×*] ?|\\((?=\\d{1,2} ?[x×a-z]))?"
              + "(?<count>[1-9]\\d?)(?: ?[x×]| "
              + UNIT
              + ")?\\)?");

  /** A space, unless it is within "north x2" or "amber potion". */
  private static final Pattern WORD_BREAK = pattern("(?<![x×*]) ++(?![ x×*(]|potion)");

  private static final Pattern COUNT = pattern("\\(?\\d++[x×]?\\)?");
  private static final Pattern PLAIN_WORDS = pattern("[a-z][a-z:_ -]{0,60}+");
  private static final Pattern INITIALS = Pattern.compile("[NSEW]{3,}+");
  private static final Pattern WITH_ITEM =
      pattern("(use|drink|quaff|eat|drop)[: ] ?(?:the )?([a-z -]++)");

  private final Labels labels;
  private final Ruleset ruleset;

  /** A long list repeats a few phrases, and reading one is slow. */
  private final Map<String, Optional<Action>> steps = new HashMap<>();

  TrialLists(Labels labels, Ruleset ruleset) {
    this.labels = labels;
    this.ruleset = ruleset;
  }

  /** Empty unless all of the text is a list. */
  Optional<List<Action>> read(String text) {
    List<Action> actions = new ArrayList<>();
    for (String part : SEPARATOR.split(TILE.matcher(text).replaceAll(""), -1)) {
      String entry = DECORATION.matcher(part).replaceAll("");
      if (entry.length() > LONGEST_ENTRY || !addEntry(entry, actions)) {
        return Optional.empty();
      }
    }
    return actions.isEmpty() ? Optional.empty() : Optional.of(actions);
  }

  /** Moves into each marked answer that is a list the lines of actions straight after it. */
  String joinLines(String marked) {
    StringBuilder joined = new StringBuilder();
    boolean inAList = false;
    for (String line : marked.split("\n", -1)) {
      if (inAList && read(line).isPresent()) {
        joined.insert(joined.length() - 2, "," + line);
      } else {
        int open = line.lastIndexOf(Markup.OPEN);
        inAList =
            open >= 0
                && line.charAt(line.length() - 1) == Markup.CLOSE
                && read(line.substring(open + 1, line.length() - 1)).isPresent();
        joined.append(line).append('\n');
      }
    }
    return joined.substring(0, joined.length() - 1);
  }

  /** One action. An item need not be in the pack yet, since the list may pick it up first. */
  Optional<Action> step(String text) {
    return steps.computeIfAbsent(text.strip().toLowerCase(Locale.ROOT), this::readStep);
  }

  private Optional<Action> readStep(String words) {
    Matcher withItem = WITH_ITEM.matcher(words);
    if (withItem.matches()) {
      String name = withItem.group(2).replace(' ', '-');
      return ruleset
          .findItem(name)
          .or(() -> ruleset.findItem(name + "-potion"))
          .map(
              item ->
                  withItem.group(1).equals("drop")
                      ? new Action.Drop(item.name())
                      : new Action.Use(item.name()));
    }
    return words.equals("pick up") ? Optional.of(Action.PICKUP) : labels.step(words);
  }

  /** Takes the fewest words that make an action, so "north east" is two steps. */
  private boolean addEntry(String entry, List<Action> actions) {
    String spelled = INITIALS.matcher(entry).matches() ? String.join(" ", entry.split("")) : entry;
    if (entry.isEmpty() || (hasASpacedCount(spelled) && addCounted(spelled, actions))) {
      return actions.size() <= Input.MAX_ACTIONS;
    }
    List<String> words = List.of(WORD_BREAK.split(spelled, -1));
    int from = 0;
    for (int to = 1; to <= words.size() && to - from <= WORDS_OF_AN_ACTION; to++) {
      String phrase = String.join(" ", words.subList(from, to));
      if (!hasASpacedCount(phrase) && addCounted(phrase, actions)) {
        from = to;
      }
    }
    return from == words.size() && actions.size() <= Input.MAX_ACTIONS;
  }

  /** As in "north 3 east", where the count could belong to either. */
  private static boolean hasASpacedCount(String text) {
    return WORD_BREAK.splitAsStream(text).anyMatch(COUNT.asMatchPredicate());
  }

  /** One action, with or without a count. */
  private boolean addCounted(String text, List<Action> actions) {
    Matcher first = COUNT_FIRST.matcher(text);
    Matcher counted = first.matches() ? first : COUNT_LAST.matcher(text);
    boolean hasCount = counted.matches();
    String words = hasCount ? counted.group("action") : text;
    Action action = PLAIN_WORDS.matcher(words).matches() ? step(words).orElse(null) : null;
    if (action == null || isDiagonal(action)) {
      return false;
    }
    int count = hasCount ? Integer.parseInt(counted.group("count")) : 1;
    return actions.addAll(Collections.nCopies(count, action));
  }

  private static boolean isDiagonal(Action action) {
    return action instanceof Action.Move move && !Direction.STRAIGHT.contains(move.direction());
  }

  private static Pattern pattern(String regex) {
    return Pattern.compile("(?i)" + regex);
  }
}
