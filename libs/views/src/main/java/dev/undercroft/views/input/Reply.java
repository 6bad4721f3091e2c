package dev.undercroft.views.input;

import dev.undercroft.views.wire.AgentText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a model's raw reply chooses. A choice is JSON, a line such as "Action: go north", or, if
 * there is neither, a last sentence that is nothing but a command.
 *
 * @param stated these must all be readable, and mean the same
 * @param mentioned these may be mere prose, but any that is a command must agree
 * @param intended such as "I should explore", which a stated step may well carry out
 */
record Reply(
    List<Input> stated, List<Input> mentioned, List<Input> intended, @Nullable String reasoning) {
  private static final int MAX_CANDIDATES = 1000;
  private static final int WORDS_OF_A_COMMAND = 6;
  private static final Pattern THINKING = Pattern.compile("(?i)<(/?)(?:think|thinking|reasoning)>");
  private static final Pattern FENCE =
      Pattern.compile("```(?:json|text)?", Pattern.CASE_INSENSITIVE);
  private static final Pattern MARKED =
      Pattern.compile(
          "(?im)(?:^[ \\t*#>_-]{0,8}(?:final |my |next )?(?:action|answer|choice|command|affordance)"
              + "[*_ ]{0,4}:|<(?:action|answer)>\\s{0,8})([^\\n<]*+)");
  private static final Pattern SENTENCE_END = Pattern.compile("(?<=[.!?])\\s++|\\R++");
  private static final Pattern LIST_ENTRY = Pattern.compile("[-*•] |\\d+\\) ");
  private static final Pattern FIRST_PERSON =
      Pattern.compile("(?i)(?:(?:so|now|ok|okay),? )?(?:i|let)\\b");
  private static final Pattern WARNING = Pattern.compile("(?i)\\b(?:not|never|avoid)\\b|n['’]t\\b");

  static Reply read(String text) throws Unreadable {
    if (text.length() > Input.MAX_REPLY) {
      throw new Unreadable("the reply is longer than " + Input.MAX_REPLY + " characters");
    }
    int answerStart = endOfThinking(text);
    ReplyJson json = ReplyJson.find(text.substring(answerStart));
    String prose = FENCE.matcher(json.prose()).replaceAll("").strip();
    List<Input> stated = new ArrayList<>(json.inputs());
    List<Input> mentioned = new ArrayList<>();
    for (Matcher line = MARKED.matcher(prose); line.find(); ) {
      String command = line.group(1).strip();
      boolean wordy = command.chars().filter(c -> c == ' ').count() >= WORDS_OF_A_COMMAND;
      if (command.chars().anyMatch(Character::isLetter)) {
        (wordy && !json.inputs().isEmpty() ? mentioned : stated).add(new Input.ByLabel(command));
      }
    }
    List<String> sentences =
        SENTENCE_END.splitAsStream(prose).map(String::strip).filter(s -> !s.isEmpty()).toList();
    List<Input> intended = new ArrayList<>();
    if (stated.isEmpty()) {
      readLastSentence(sentences, stated, mentioned);
    } else {
      sentences.stream()
          .filter(Reply::mayBeACommand)
          .distinct()
          .forEach(
              sentence ->
                  (FIRST_PERSON.matcher(sentence).lookingAt() ? intended : mentioned)
                      .add(new Input.ByLabel(sentence)));
    }
    if (stated.size() + mentioned.size() + intended.size() > MAX_CANDIDATES) {
      throw new Unreadable("the reply is too long to tell its choice; end it with JSON");
    }
    String thinking = THINKING.matcher(text.substring(0, answerStart)).replaceAll("");
    String said = (prose + json.thoughts()).strip();
    String reasoning = said.isEmpty() ? thinking.strip() : said;
    return new Reply(
        stated, mentioned, intended, reasoning.isEmpty() ? null : AgentText.reasoning(reasoning));
  }

  /** What a reasoning model writes between think tags weighs options; it chooses none. */
  private static int endOfThinking(String text) throws Unreadable {
    int end = 0;
    boolean open = false;
    for (Matcher tag = THINKING.matcher(text); tag.find(); ) {
      open = tag.group(1).isEmpty();
      end = tag.end();
    }
    if (open) {
      throw new Unreadable("the reply was cut off while thinking");
    }
    return end;
  }

  /** An entry of a list is an option being weighed. */
  private static boolean mayBeACommand(String sentence) {
    return sentence.chars().filter(c -> c == ' ').count() <= 2 * WORDS_OF_A_COMMAND
        && !LIST_ENTRY.matcher(sentence).lookingAt();
  }

  private static void readLastSentence(
      List<String> sentences, List<Input> stated, List<Input> mentioned) throws Unreadable {
    if (sentences.isEmpty()) {
      throw new Unreadable("the reply holds no choice");
    }
    int last = sentences.size() - 1;
    String before = last == 0 ? "" : sentences.get(last - 1);
    if (before.endsWith(":") && WARNING.matcher(before).find()) {
      throw new Unreadable("the reply mentions an action without choosing it");
    }
    stated.add(new Input.ByLabel(sentences.get(last)));
    sentences.subList(0, last).forEach(sentence -> mentioned.add(new Input.ByLabel(sentence)));
  }
}
