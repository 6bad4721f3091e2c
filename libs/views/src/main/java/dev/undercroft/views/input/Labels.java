package dev.undercroft.views.input;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.views.affordances.Affordance;
import dev.undercroft.views.affordances.Affordances;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a choice in plain words. Every word must fit the one choice that it names, so "don't go
 * north" and "go north or south" fit none.
 */
final class Labels {

  private static final int LONGEST = 200;
  private static final int NEAREST = 5;
  private static final Pattern DECORATION =
      Pattern.compile("^[\\s\"'`*_\\[(]++|[\\s\"'`*_\\]).!]++$");
  private static final Pattern ID = Pattern.compile("[a-z]++:\\S++");
  private static final Pattern TILE = Pattern.compile("go (\\d{1,4}) (\\d{1,4})");
  private static final Pattern PLACE = Pattern.compile("\\d+|up|down|(north|south)?(east|west)?");
  private static final Map<String, String> PHRASES =
      Map.of(
          "go downstairs",
          "descend",
          "go down stairs",
          "descend",
          "go upstairs",
          "ascend",
          "go up stairs",
          "ascend",
          "keep exploring",
          "explore",
          "continue exploring",
          "explore");

  private final Knowledge known;
  private final Affordances affordances;
  private final Set<String> vocabulary = new HashSet<>();

  Labels(Knowledge known, Affordances affordances) {
    this.known = known;
    this.affordances = affordances;
    Direction.ALL.forEach(way -> vocabulary.add(way.word()));
    affordances.list().forEach(choice -> vocabulary.addAll(wordsOf(choice)));
    // The name of a thing that is elsewhere must not pass for a slip of one that is here.
    known.ruleset().monsters().forEach(kind -> vocabulary.addAll(Words.of(kind.name())));
    known.ruleset().items().forEach(kind -> vocabulary.addAll(Words.of(kind.name())));
  }

  Choice read(String label) throws Unreadable {
    if (label.length() > LONGEST) {
      throw new Unreadable("that is too long to be a choice");
    }
    if (label.contains("?")) {
      throw new Unreadable("a question is no choice");
    }
    String text = DECORATION.matcher(label.toLowerCase(Locale.ROOT)).replaceAll("");
    for (Affordance choice : affordances.list()) {
      if (text.equals(choice.id()) || text.equals(choice.id() + " = " + choice.label())) {
        return Choice.of(choice);
      }
    }
    if (ID.matcher(text).matches()) {
      return byId(text);
    }
    List<String> words = corrected(text);
    Choice command = command(words);
    return command == null ? Choice.of(onlyFit(words)) : command;
  }

  private Choice byId(String id) throws Unreadable {
    return Choice.byId(id, affordances);
  }

  /** The listed choices that share the most words with the text. */
  List<Affordance> nearest(String text) {
    Set<String> words =
        new HashSet<>(corrected(text.substring(Math.max(0, text.length() - LONGEST))));
    return affordances.list().stream()
        .sorted(
            Comparator.comparingLong(
                choice -> -wordsOf(choice).stream().filter(words::contains).count()))
        .limit(NEAREST)
        .toList();
  }

  /** An action of the contract is played as asked, whether or not it is worth doing. */
  private @Nullable Choice command(List<String> words) throws Unreadable {
    String phrase = String.join(" ", words);
    for (Direction way : Direction.ALL) {
      if (phrase.equals(way.word()) || phrase.equals("go " + way.word())) {
        return Choice.of(new Action.Move(way));
      }
      if (phrase.equals("attack " + way.word())) {
        return Choice.of(new Action.Attack(way));
      }
    }
    Matcher tile = TILE.matcher(phrase);
    if (tile.matches()) {
      return byId("goto:" + tile.group(1) + "," + tile.group(2));
    }
    if (phrase.equals("enter portal") && Clicks.onAnExit(known)) {
      return Choice.of(Action.ENTER_PORTAL);
    }
    String id = PHRASES.get(phrase);
    return id == null ? null : byId(id);
  }

  private Affordance onlyFit(List<String> words) throws Unreadable {
    List<Affordance> fits =
        affordances.list().stream()
            .filter(choice -> Words.of(choice.label()).equals(words))
            .toList();
    if (fits.isEmpty()) {
      fits = fitting(affordances.list(), words);
    }
    if (fits.isEmpty()) {
      fits = fitting(affordances.unlisted(), words);
    }
    if (fits.isEmpty() && words.size() > 1) {
      // To attack what is not yet in reach is to fight it.
      fits =
          fitting(
              affordances.list(),
              words.stream().map(word -> word.equals("attack") ? "fight" : word).toList());
    }
    if (fits.size() != 1) {
      throw new Unreadable(
          fits.isEmpty()
              ? "that names none of this turn's choices"
              : "that fits more than one choice");
    }
    return fits.get(0);
  }

  private static List<Affordance> fitting(List<Affordance> choices, List<String> words) {
    return choices.stream().filter(choice -> fits(choice, words)).toList();
  }

  /** It needs a verb of the choice, and what the choice is about unless the verb says it all. */
  private static boolean fits(Affordance choice, List<String> words) {
    if (words.isEmpty() || !wordsOf(choice).containsAll(words)) {
      return false;
    }
    List<String> label = Words.of(choice.label());
    String verb = words.get(0);
    boolean opens = verb.equals("open") || verb.equals("dig") || verb.equals("push");
    if (!verb.equals(label.get(0)) && !verb.equals(Words.of(choice.id()).get(0)) && !opens) {
      return false;
    }
    List<String> rest = words.subList(1, words.size());
    if (rest.isEmpty()) {
      return !choice.id().contains(":");
    }
    return choice.action() != null
        || rest.stream().anyMatch(word -> !PLACE.matcher(word).matches());
  }

  private List<String> corrected(String text) {
    List<String> words = Words.of(text);
    return IntStream.range(0, words.size())
        .mapToObj(i -> Words.corrected(words.get(i), vocabulary, i == 0))
        .toList();
  }

  private static Set<String> wordsOf(Affordance choice) {
    return new HashSet<>(Words.of(choice.id() + ", " + choice.label()));
  }
}
