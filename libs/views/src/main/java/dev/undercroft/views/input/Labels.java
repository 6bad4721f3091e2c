package dev.undercroft.views.input;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.kinds.Role;
import dev.undercroft.views.affordances.ActionIds;
import dev.undercroft.views.affordances.Affordance;
import dev.undercroft.views.affordances.Affordances;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
      Pattern.compile("^[\\s\"'`*_\\[(“「$]++|[\\s\"'`*_\\]).!”」$。]++$");
  private static final Pattern ID = Pattern.compile("[a-z]++:\\S++");
  private static final Pattern NUMBERED =
      Pattern.compile(
          "(go|take|unlock|light|douse|push) (?:x )?(\\d{1,4}) (?:y )?(\\d{1,4})(?: ([a-z]++))?|fight (\\d{1,9})");
  private static final Pattern PLACE = Pattern.compile("\\d+|up|down|(north|south)?(east|west)?");
  private static final Pattern AIMED =
      Pattern.compile("(?:(go|attack|shoot|smash|push|push boulder) )?(\\w++)");
  private static final Map<String, Pattern> PARAPHRASES =
      Map.of(
          "descend",
              Pattern.compile(
                  "descend|(go|climb) (downstairs|down stairs)|climb down|take stairs down"),
          "ascend",
              Pattern.compile("ascend|(go|climb) (upstairs|up stairs)|climb up|take stairs up"),
          "portal", Pattern.compile("portal|(take|use|go through|go into) portal"),
          "explore",
              Pattern.compile(
                  "(keep|continue) explore|explore (room|area|floor|level|dungeon|further|more)"),
          "wait", Pattern.compile("wait (here|and see)|do nothing|stay (put|still)"));
  private static final Map<String, Role> EXITS =
      Map.of("descend", Role.STAIRS_DOWN, "ascend", Role.STAIRS_UP, "portal", Role.PORTAL);

  private final Knowledge known;
  private final Affordances affordances;
  private final Set<String> vocabulary = new HashSet<>();
  private final Map<String, List<String>> wordsByText = new HashMap<>();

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
    String text = undecorated(label);
    for (Affordance choice : affordances.list()) {
      if (text.equals(choice.id())
          || text.equals(undecorated(choice.id() + " = " + choice.label()))) {
        return Choice.of(choice);
      }
    }
    text = undecorated(text.substring(Words.endOfIntent(text)));
    String id = text.replace(": ", ":");
    Optional<Affordance> exact =
        id.contains(":") ? affordances.findLegal(id) : affordances.find(id);
    if (exact.isPresent()) {
      return Choice.of(exact.get());
    }
    boolean anId = ID.matcher(text).matches();
    List<String> words = anId ? Words.of(text) : corrected(text);
    if (Words.isUpOrDown(words) && standsOnAnExitThatLeads(words.contains("up"))) {
      throw stepOrStairs();
    }
    Choice command = command(words);
    if (command != null) {
      return command;
    }
    List<Affordance> fits = fits(aimed(words));
    if (fits.size() > 1) {
      throw new Unreadable("that fits more than one choice");
    }
    // What fits nothing on the list may still be a legal action.
    return fits.isEmpty() ? byId(anId ? text : asAnId(text)) : Choice.of(fits.get(0));
  }

  Optional<Choice> find(String label) {
    try {
      return Optional.of(read(label));
    } catch (Unreadable noChoice) {
      return Optional.empty();
    }
  }

  /** An entry of a list: an action's id or a direction, which mean the same on any later turn. */
  Optional<Action> step(String entry) {
    if (entry.length() > LONGEST || entry.contains("?")) {
      return Optional.empty();
    }
    String text = undecorated(entry);
    return Optional.ofNullable(stepOrBlow(Words.of(text)))
        .or(() -> affordances.findLegal(asAnId(text)).map(Affordance::action))
        .or(() -> ActionIds.readAhead(asAnId(text), known));
  }

  boolean isAnId(String text) {
    return text.length() <= LONGEST && affordances.findLegal(undecorated(text)).isPresent();
  }

  static Unreadable stepOrStairs() {
    return new Unreadable("up and down may mean a step or the stairs here; use the choice's id");
  }

  private static String undecorated(String label) {
    return DECORATION.matcher(Words.narrowed(label).toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** "drop the short sword" as drop:short-sword. */
  private static String asAnId(String text) {
    return text.replaceFirst(":? (?:the |my )?", ":").replace(' ', '-');
  }

  private Role underfoot() {
    return known.role(known.player().x(), known.player().y());
  }

  private boolean standsOnAnExitThatLeads(boolean up) {
    return Clicks.onAnExit(known) && up == (underfoot() == Role.STAIRS_UP);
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
                choice -> -wordsOf(choice).stream().distinct().filter(words::contains).count()))
        .limit(NEAREST)
        .toList();
  }

  /** An action of the contract is played as asked, whether or not it is worth doing. */
  private @Nullable Choice command(List<String> words) throws Unreadable {
    String phrase = String.join(" ", words);
    Action action = stepOrBlow(words);
    if (action != null) {
      return Choice.of(action);
    }
    Matcher numbered = NUMBERED.matcher(phrase);
    if (numbered.matches()) {
      return byId(numberedId(numbered));
    }
    if (phrase.equals("enter portal") && Clicks.onAnExit(known)) {
      return Choice.of(Action.ENTER_PORTAL);
    }
    for (var paraphrase : PARAPHRASES.entrySet()) {
      if (paraphrase.getValue().matcher(phrase).matches()) {
        String id = paraphrase.getKey();
        return EXITS.get(id) == underfoot() ? Choice.of(Action.ENTER_PORTAL) : byId(id);
      }
    }
    return null;
  }

  private static String numberedId(Matcher numbered) {
    if (numbered.group(1) == null) {
      return "fight:" + numbered.group(5);
    }
    String verb = numbered.group(1).equals("go") ? "goto" : numbered.group(1);
    String way = numbered.group(4) == null ? "" : ":" + Words.compass(numbered.group(4));
    return verb + ":" + numbered.group(2) + "," + numbered.group(3) + way;
  }

  private static @Nullable Action stepOrBlow(List<String> words) {
    String phrase = String.join(" ", aimed(words));
    for (Direction way : Direction.ALL) {
      if (phrase.equals(way.word()) || phrase.equals("go " + way.word())) {
        return new Action.Move(way);
      }
      if (phrase.equals("attack " + way.word())) {
        return new Action.Attack(way);
      }
    }
    return null;
  }

  /**
   * Up, down, left and right are directions only alone, or straight after a verb that takes one.
   */
  private static List<String> aimed(List<String> words) {
    return AIMED.matcher(String.join(" ", words)).matches()
        ? words.stream().map(Words::compass).toList()
        : words;
  }

  private List<Affordance> fits(List<String> words) {
    List<Affordance> fits =
        affordances.list().stream()
            .filter(choice -> wordsOf(choice.label()).equals(words))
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
    // A step that pushes the boulder is all that the macro for that push would play.
    if (fits.size() == 2
        && words.get(0).equals("push")
        && Objects.equals(fits.get(0).target(), fits.get(1).target())) {
      List<Affordance> step = fits.stream().filter(choice -> choice.action() != null).toList();
      return step.isEmpty() ? fits : step;
    }
    return fits;
  }

  private List<Affordance> fitting(List<Affordance> choices, List<String> words) {
    return choices.stream().filter(choice -> fits(choice, words)).toList();
  }

  /** It needs a verb of the choice, and what the choice is about unless the verb says it all. */
  private boolean fits(Affordance choice, List<String> words) {
    if (words.isEmpty() || !wordsOf(choice).containsAll(words)) {
      return false;
    }
    List<String> label = wordsOf(choice.label());
    String verb = words.get(0);
    boolean opens = verb.equals("open") || verb.equals("dig") || verb.equals("push");
    if (!verb.equals(label.get(0)) && !verb.equals(wordsOf(choice.id()).get(0)) && !opens) {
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

  private List<String> wordsOf(Affordance choice) {
    return wordsOf(choice.id() + ", " + choice.label());
  }

  private List<String> wordsOf(String text) {
    return wordsByText.computeIfAbsent(text, Words::of);
  }
}
