package dev.undercroft.views.input;

import dev.undercroft.engine.Action;
import dev.undercroft.views.wire.AgentText;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A model's raw reply, read by the rules of docs/replies.md: thinking chooses nothing, an explicit
 * answer wins over the prose before it, else the last sentence may choose, and doubt is a miss.
 */
final class Reply {
  /** The most answers, and the most sentences that are searched for a choice. */
  private static final int MAX_PARTS = 1000;

  private static final int WORDS_OF_A_COMMAND = 6;
  private static final Pattern FENCE = Pattern.compile("(?i)```(?:json|text)?");
  private static final Pattern ANSWER =
      Pattern.compile(
          ReplyJson.MARK
              + "|"
              + Markup.OPEN
              + "([^"
              + Markup.OPEN
              + Markup.CLOSE
              + "]*+)"
              + Markup.CLOSE);
  private static final Pattern NO_COMMAND =
      Pattern.compile("(?i)^\\W{0,4}(?:an?|the|to|at|my|your|should|will|towards?)\\b");
  private static final Pattern UNFINISHED = Pattern.compile("(?:[,:…—-]|\\.\\.)$");
  private static final Pattern INTERJECTION =
      Pattern.compile("(?:(?:Oh|OK|Okay|So|Now),? )?(?:Wait|wait|Right|right)\\W{0,3}");
  private static final Pattern ONE_DIRECTION =
      Pattern.compile(
          "(?i)\\W{0,4}(?:[nsew]{1,2}|up|down|left|right|(?:north|south)?[- ]?(?:east|west)?)\\W{0,4}");
  private static final Pattern SIGN_OFF =
      Pattern.compile("(?i)wait(?:ing)? for (?:your|the (?:next|result))");
  private static final Pattern WHEREABOUTS =
      Pattern.compile(
          "(?i)I(?: am|['’]m)? (?:at |to the )?(?:north|south|east|west|up|down|left|right)");
  private static final Pattern AIM = Pattern.compile("(?i)\\b(?:should|need|want|must|have to)\\b");
  private static final Pattern CROSSED_OUT = Pattern.compile("[❌✗✘🚫⛔]");

  /** An explicit answer, with the prose between it and its neighbours. */
  private record Stated(String before, List<Answer> answers, String after) {
    boolean quoted() {
      return Prose.quotes(before, after);
    }

    /** A list of things, or a labelled line such as "Choice: there is much to weigh up here". */
    boolean mayBeProse() {
      if (answers.get(0) instanceof Answer.Text words) {
        return words.text().contains(", ")
            || words.text().chars().filter(c -> c == ' ').count() >= WORDS_OF_A_COMMAND;
      }
      return answers.get(0) instanceof Answer.Steps;
    }
  }

  private final InputReader reader;
  private final Phrases phrases;
  private final @Nullable TrialLists trialLists;
  private final Thinking thinking;
  private final ReplyJson json;

  Reply(String text, InputReader reader) throws Unreadable {
    if (text.length() > Input.MAX_REPLY) {
      throw new Unreadable("the reply is longer than " + Input.MAX_REPLY + " characters");
    }
    this.reader = reader;
    phrases = new Phrases(reader.labels());
    trialLists = reader.trialLists();
    thinking = Thinking.split(text);
    json = new ReplyJson(Markup.normalised(thinking.said()), thinking.said());
  }

  /** What the reply says besides its JSON, or else what it thought. */
  @Nullable String reasoning() {
    String said = (FENCE.matcher(json.prose()).replaceAll("").strip() + json.thoughts()).strip();
    String reasoning = said.isEmpty() ? thinking.thoughts().strip() : said;
    return reasoning.isEmpty() ? null : AgentText.reasoning(reasoning);
  }

  Choice choice() throws Unreadable {
    String marked = Markup.markAnswers(json.marked());
    String text = trialLists == null ? marked : trialLists.joinLines(marked);
    List<Stated> stated = statedIn(text);
    return stated.isEmpty() ? lastSentence(text) : explicit(stated);
  }

  private List<Stated> statedIn(String text) throws Unreadable {
    List<String> prose = List.of(ANSWER.split(text, -1));
    checkLength(prose);
    List<Stated> stated = new ArrayList<>();
    Iterator<List<Answer>> inJson = json.answers().iterator();
    for (Matcher found = ANSWER.matcher(text); found.find(); ) {
      List<Answer> answers =
          found.group(1) == null ? inJson.next() : List.of(new Answer.Text(found.group(1)));
      stated.add(new Stated(prose.get(stated.size()), answers, prose.get(stated.size() + 1)));
    }
    if (inJson.hasNext()) {
      throw onlyMentioned();
    }
    return stated;
  }

  /** The last answer, if every other that is meant agrees and nothing takes it back. */
  private Choice explicit(List<Stated> stated) throws Unreadable {
    Stated last = stated.get(stated.size() - 1);
    if (last.quoted()) {
      throw stated.size() > 1 ? twoChoices() : onlyMentioned();
    }
    Choice choice = read(last.answers().get(0));
    // A trial is worked out in drafts, and its guide says that the closing line is the answer.
    boolean overDrafts = trialLists != null && last.after().isBlank() && !last.before().isBlank();
    for (Stated other : overDrafts ? List.of(last) : stated) {
      if (other.quoted() || (other.mayBeProse() && isUnreadable(other))) {
        continue;
      }
      for (Answer answer : other.answers()) {
        if (!read(answer).sameAs(choice)) {
          throw twoChoices();
        }
      }
    }
    if (last.answers().get(0) instanceof Answer.Text words) {
      checkNotStairs(words.text(), last.before() + last.after());
    }
    for (String sentence : checkLength(Prose.sentences(last.after()))) {
      Optional<Choice> later =
          SIGN_OFF.matcher(sentence).find() ? Optional.of(choice) : chosenBy(sentence);
      if (later.isPresent() ? !later.get().sameAs(choice) : phrases.takesBack(sentence, choice)) {
        throw new Unreadable("the reply takes its answer back; end with the answer");
      }
    }
    return choice;
  }

  private Choice lastSentence(String text) throws Unreadable {
    List<String> sentences = checkLength(Prose.sentences(text));
    if (sentences.isEmpty()) {
      throw new Unreadable("the reply holds no choice");
    }
    String last = sentences.get(sentences.size() - 1);
    String before = text.substring(0, text.lastIndexOf(last));
    List<String> earlier = sentences.subList(0, sentences.size() - 1);
    if (UNFINISHED.matcher(last).find()) {
      throw new Unreadable("the reply stops before it chooses");
    }
    String phrase = Prose.conclusion(last.replaceFirst("^1[.)] ", ""));
    if (!isACommand(phrase)) {
      throw new Unreadable("the reply does not end with a choice");
    }
    Choice choice = phrases.sentence(phrase);
    if (!earlier.isEmpty() && isMentioned(last, earlier.get(earlier.size() - 1), before)) {
      throw onlyMentioned();
    }
    checkNotStairs(phrase, before);
    boolean byId = reader.labels().isAnId(last);
    for (String sentence : earlier) {
      // "I should explore" is an aim that a step may carry out, and an id outranks any intention.
      boolean aim = Words.endOfIntent(sentence) > 0 && (byId || AIM.matcher(sentence).find());
      boolean echo = sentence.contains(" = ") && Words.endOfIntent(phrase) > 0;
      if (!aim
          && !echo
          && !INTERJECTION.matcher(sentence).matches()
          && chosenBy(sentence).filter(other -> !other.sameAs(choice)).isPresent()) {
        throw twoChoices();
      }
    }
    return choice;
  }

  /** A list's entry, "Wait" as one says it while thinking, or a direction that answers "where". */
  private static boolean isMentioned(String last, String previous, String before) {
    boolean ownLine = before.stripTrailing().length() <= before.lastIndexOf('\n');
    return Prose.isAListEntry(last)
        || Prose.introducesAMention(before, false)
        || (INTERJECTION.matcher(last).matches() && !(ownLine && last.matches("wait\\.?|Wait\\.")))
        || (ONE_DIRECTION.matcher(last).matches() && !previous.matches("(?s).*[.!。]"));
  }

  private static boolean isACommand(String phrase) {
    return !CROSSED_OUT.matcher(phrase).find()
        && !WHEREABOUTS.matcher(phrase).lookingAt()
        && (Words.endOfIntent(phrase) > 0 || !NO_COMMAND.matcher(phrase).find());
  }

  private Optional<Choice> chosenBy(String sentence) {
    String phrase = Prose.conclusion(sentence);
    return isACommand(phrase) && !Prose.isAListEntry(sentence)
        ? phrases.find(phrase)
        : Optional.empty();
  }

  private Choice read(Answer answer) throws Unreadable {
    if (answer instanceof Answer.Text words) {
      Optional<List<Action>> list =
          trialLists == null ? Optional.empty() : trialLists.read(words.text());
      return list.isPresent() ? Choice.plan(list.get()) : phrases.answer(words.text());
    } else if (answer instanceof Answer.Exact exact) {
      return reader.read(exact.input());
    }
    List<Answer> steps = ((Answer.Steps) answer).steps();
    if (steps.size() == 1) {
      return read(steps.get(0));
    } else if (steps.size() > Input.MAX_ACTIONS) {
      throw new Unreadable("a list holds at most " + Input.MAX_ACTIONS + " actions");
    }
    List<Action> actions = new ArrayList<>();
    for (Answer step : steps) {
      List<Action> read =
          step instanceof Answer.Text words
              ? step(words.text()).stream().toList()
              : read(step).actions();
      if (read.size() != 1) {
        throw new Unreadable(
            "entry " + (actions.size() + 1) + " of the list is not a single action");
      }
      actions.addAll(read);
    }
    return Choice.plan(actions);
  }

  private Optional<Action> step(String entry) {
    return trialLists == null ? reader.labels().step(entry) : trialLists.step(entry);
  }

  private boolean isUnreadable(Stated stated) {
    try {
      read(stated.answers().get(0));
      return false;
    } catch (Unreadable mereProse) {
      return true;
    }
  }

  private static void checkNotStairs(String phrase, String around) throws Unreadable {
    if (Phrases.mayMeanStairs(phrase, around)) {
      throw Labels.stepOrStairs();
    }
  }

  private static List<String> checkLength(List<String> parts) throws Unreadable {
    if (parts.size() > MAX_PARTS) {
      throw new Unreadable("the reply is too long to tell its choice; end it with one JSON answer");
    }
    return parts;
  }

  static Unreadable twoChoices() {
    return new Unreadable("the reply holds more than one choice");
  }

  private static Unreadable onlyMentioned() {
    return new Unreadable("the reply mentions an action without choosing it");
  }
}
