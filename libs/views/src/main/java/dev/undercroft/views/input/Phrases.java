package dev.undercroft.views.input;

import dev.undercroft.engine.Action;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the words of a reply's answer: a choice, a choice with its reason, or a list. */
final class Phrases {
  private static final int MOST_WORDS = 60;
  private static final Pattern WORD =
      Pattern.compile("[A-Za-z_][A-Za-z_'’]++(?::[\\w,:-]{0,40}\\w)?");
  private static final Pattern REASON =
      Pattern.compile(
          "(?i) (?:\\(|[-–=#]++ |// )|—|[.;] |\\n|, (?=(?:thought|reason\\w{0,3}|which|it)\\b)"
              + "|,? (?=(?:because|since|while|as|so|in order to|away from|towards?)\\b|to (?!(?:the|an?|my|your)\\b)[a-z])"
              + "|(?<=wait) (?=for )");
  private static final Pattern CONDITION =
      Pattern.compile(
          "(?i)\\?|\\b(?:or|if|unless|maybe|times|twice|later|x ?\\d|\\d ?x)\\b|^\\W*+(?:then\\b|\\d++ ?(?:steps|tiles|\\W*+$))");
  private static final Pattern SEPARATOR =
      Pattern.compile("(?<!\\d),|,(?! ?\\d)|[;\\n]|\\|\\|?|->|(?<=\\S) (?=[a-z]{3,6}:\\S)");
  private static final Pattern STATEMENT =
      Pattern.compile(
          "(?is)\\W{0,4}\\w{1,20}ing\\b.*\\b(?:is|was|would|will|seems|might|could)\\b.*");
  private static final Pattern STAIRS =
      Pattern.compile("(?i)stair|descend|ascend|deeper|next (?:floor|level)");

  private final Labels labels;

  Phrases(Labels labels) {
    this.labels = labels;
  }

  /** The words of an explicit answer, which alone may be a list. */
  Choice answer(String text) throws Unreadable {
    List<String> parts =
        SEPARATOR.splitAsStream(text).map(String::strip).filter(part -> !part.isEmpty()).toList();
    if (parts.size() > 1 && parts.size() <= Input.MAX_ACTIONS) {
      List<Action> steps = new ArrayList<>();
      parts.forEach(part -> labels.step(part).ifPresent(steps::add));
      if (steps.size() == parts.size()) {
        return Choice.plan(steps);
      }
    }
    return one(text);
  }

  /**
   * A sentence of prose. A reason is cut off only where it plainly follows a choice, which it does
   * not in "North - a wall" or "Going north to hide is no use".
   */
  Choice sentence(String text) throws Unreadable {
    Matcher reason = REASON.matcher(text);
    if (Words.endOfIntent(text) > 0 || !reason.find()) {
      return one(text);
    }
    String head = text.substring(0, reason.start());
    boolean byId = labels.isAnId(head) && head.equals(head.toLowerCase(Locale.ROOT));
    boolean order =
        head.contains(" ") && reason.group().matches(",? ") && !STATEMENT.matcher(text).matches();
    return (byId && !head.equals("wait")) || order || reason.group().contains("=")
        ? one(text)
        : labels.read(text);
  }

  /** One choice. A reason may follow it, but no condition, count or other choice. */
  private Choice one(String text) throws Unreadable {
    Matcher reason = REASON.matcher(text);
    int start = Words.endOfIntent(text);
    if (!reason.find(start) || labels.find(text).isPresent()) {
      return labels.read(text);
    }
    String head = text.substring(0, reason.start());
    String why = text.substring(reason.end());
    boolean explains = why.startsWith("because") || why.startsWith("since");
    Choice choice = labels.read(head);
    if (CONDITION.matcher(why).find()
        || Prose.retracts(why)
        || (Prose.findsFault(why) && !explains)
        || mayMeanStairs(head, why)) {
      throw new Unreadable("the reply puts its choice in doubt");
    }
    boolean purpose = why.startsWith("to explore") || (why.startsWith("to ") && head.contains(":"));
    for (String sentence : purpose ? List.<String>of() : Prose.sentences(why)) {
      if (labels.find(sentence).filter(other -> !other.sameAs(choice)).isPresent()) {
        throw Reply.twoChoices();
      }
    }
    return choice;
  }

  Optional<Choice> find(String text) {
    try {
      return Optional.of(sentence(text));
    } catch (Unreadable mereProse) {
      return Optional.empty();
    }
  }

  /** Whether a sentence after an answer takes it back, faults it, or turns to another choice. */
  boolean takesBack(String sentence, Choice answer) {
    List<String> words =
        WORD.matcher(sentence).results().limit(MOST_WORDS).map(MatchResult::group).toList();
    Predicate<String> isAnother =
        text -> labels.find(text).filter(other -> !other.sameAs(answer)).isPresent();
    if (Prose.retracts(sentence)
        || (Prose.findsFault(sentence) && words.stream().limit(1).noneMatch(isAnother))) {
      return true;
    }
    if (words.isEmpty() || Prose.isCommentary(sentence)) {
      return false;
    }
    if (Prose.prefers(sentence) || words.size() <= 2) {
      return words.stream().anyMatch(isAnother);
    }
    // "Going with portal" names a choice; "near the portal" and "it lies east" name places.
    String last = words.get(words.size() - 1);
    return labels.isAnId(last)
        && !words.get(words.size() - 2).matches("(?i)the|an?")
        && isAnother.test(last);
  }

  /** "Go down" is no step south in a reply that speaks of stairs. */
  static boolean mayMeanStairs(String phrase, String around) {
    return Words.isUpOrDown(Words.of(phrase.substring(Words.endOfIntent(phrase))))
        && STAIRS.matcher(around).find();
  }
}
