package dev.undercroft.views.input;

import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Rewrites every explicit answer that is not JSON to one form: its words between {@link #OPEN} and
 * {@link #CLOSE}. Each repetition in these patterns is bounded or cannot start again within itself,
 * which keeps the time linear.
 */
final class Markup {
  static final char OPEN = '\uE000';
  static final char CLOSE = '\uE001';

  private static final String MARKS = "" + OPEN + CLOSE + ReplyJson.MARK;
  private static final String LABEL =
      "(?:(?:the|my|final|next|chosen|selected|best|revised|corrected|updated|new)[ _]){0,3}"
          + "(?:actions?|answer|choice|command|affordance|decision|moves?(?!:\\w)"
          + "|acción|respuesta|elección|ação|resposta|azione|risposta|réponse|choix|aktion|antwort"
          + "|действие|ответ|выбор|(?:最终|最終)?(?:行动|行動|动作|動作|答案|回答|选择|選択)"
          + "|アクション|答え|행동|답변|정답|선택)";
  private static final String DETAIL = "(?:action[ _]input|direction|item(?:_?type)?|target)";
  private static final String BULLET = "(?:[-*•]|\\d{1,3}[.)]) ";

  private static final Pattern OUR_TOOL =
      pattern("(?:\\w{1,40}(?:\\.|__)){0,2}(?:act|play|choose|final answer|function|tool_use)");
  private static final Pattern STRUCK_OUT = pattern("~~[^~\\n]{1,500}+~~|<del>[^<]{1,500}+</del>");
  private static final Pattern LATEX_TEXT =
      pattern("\\\\(?:text|math)\\w{0,4}+\\{([^{}]{0,200}+)}|\\{(:|,)}");
  private static final Pattern BOXED = pattern("\\\\(?:boxed|fbox)\\{([^{}]{0,400}+)}");
  private static final Pattern TAGGED =
      pattern(
          "(?:<\\|?(?:"
              + LABEL
              + "|act|begin_of_box)\\|?>|\\[(?:answer|action)](?!:))"
              + "((?:[^<\\[]|\\[(?!/|answer]|action])){0,2000}+)(?:</[\\w ]{1,20}>|\\[/\\w{1,20}]|(?=<)|\\z)");
  private static final Pattern XML_TOOL =
      pattern(
          "(?:<function=|<invoke name=\"|<tool_call>(?=\\w))([\\w.]{1,60}+)\"?>?(?!\\(|\\s{0,9}+"
              + ReplyJson.MARK
              + ")");
  private static final Pattern XML_ARGUMENT =
      pattern(
          "<(?:parameter(?:=| name=\")|arg_key>|(?="
              + DETAIL
              + ">))(\\w{1,40}+)[^<>]{0,40}+"
              + "(?:>|</arg_key>\\s{0,9}+<arg_value>)([^<]*+)</\\w{1,20}>");
  private static final Pattern ELEMENT =
      pattern("<(?:action|act)((?: \\w{1,20}+=\"[^\"<>]{0,2000}+\"){1,9}+) ?/>");
  private static final Pattern CALL =
      pattern(
          "^("
              + LABEL
              + ": )?[ \\[`]{0,4}+(?:print\\()?(?:\\w{1,20}\\.)?([a-z_]{2,30}+)\\((.{0,2000})\\)[\\]`;]{0,3} {0,9}$");
  private static final Pattern ARGUMENT =
      pattern("(?:(\\w{1,40}+) ?= ?)?(\"[^\"]*+\"|'[^']*+'|[^,\"'() ][^,()]*+)");
  private static final Pattern NO_ARGUMENT =
      pattern("reason.*|thought.*|game_?id|format|expected_?turn");
  private static final Pattern TOKEN =
      pattern(
          "<[|｜][^<>\\s]{1,40}>|</?(?:s|eos|end_of_turn|response|output|solution|final|invoke"
              + "|function|(?:\\w{1,12}:)?(?:tool|function)_calls?)>|\\[(?:/?INST|END FINAL RESPONSE)]"
              + "|```(?:\\w{1,12}+(?= ?\\n)|json)?|\\$\\$|\\\\[\\[\\]]");
  private static final Pattern LABELLED =
      pattern(
          "(?:^(?:"
              + BULLET
              + "|[^\\p{L}\\p{N}\\n\"'"
              + MARKS
              + "]){0,12}+|(?<=[.!。] |。)[*_]{0,2}+)"
              + LABEL
              + "(?:(?: \\d{1,4})?[*_ ]{0,4}+(?:[:=|→]|-(?= ))|(?=[*_ ]{0,4}+\\n))[*_ ]{0,6}+"
              + "(?:((?:\\s{0,9}\\n {0,9}+"
              + BULLET
              + "[^\\n"
              + MARKS
              + "]{1,200}+){1,1000}+)"
              + "|\\s{0,40}+([^\\n]*+))");
  private static final Pattern DETAILED =
      pattern(CLOSE + "[\\s,*]{0,40}+" + DETAIL + "\\*{0,2}:([^\\n" + MARKS + "]{1,200}+)");
  private static final Pattern MARKED = pattern(OPEN + "([^" + MARKS + "]*+)" + CLOSE);
  private static final Pattern ANY_MARK = pattern("[" + MARKS + "]");
  private static final Pattern LIST_ENTRY = pattern("\\s{0,9}\\n {0,9}+" + BULLET);

  private Markup() {}

  /**
   * The same length of text, with full-width characters narrowed. What is invisible or struck out,
   * and any of our own marks, becomes spaces.
   */
  static String normalised(String text) {
    String narrow = Words.narrowed(ANY_MARK.matcher(text).replaceAll(" ")).replace('\r', ' ');
    return rewrite(narrow, STRUCK_OUT, struck -> " ".repeat(struck.group().length()));
  }

  static String markAnswers(String reply) {
    String text = reply;
    for (int depth = 0; depth < 2; depth++) {
      text = LATEX_TEXT.matcher(text).replaceAll("$1$2");
    }
    text = rewrite(text, BOXED, box -> answer(box.group(1).replace("\\", "")));
    text = rewrite(text, XML_TOOL, tool -> "\n" + answer(tool.group(1)));
    text = rewrite(text, XML_ARGUMENT, Markup::argumentAsALine);
    text = rewrite(text, ELEMENT, element -> answer(values(element.group(1))));
    text = rewrite(text, TAGGED, tag -> tag.group(1).isBlank() ? " " : answer(tag.group(1)));
    text = TOKEN.matcher(text).replaceAll("\n");
    text = rewrite(text, CALL, Markup::call);
    text = rewrite(text, LABELLED, Markup::labelled);
    for (int details = 0; details < 2; details++) {
      text = DETAILED.matcher(text).replaceAll(" $1" + CLOSE);
    }
    return rewrite(text, MARKED, Markup::withoutOurTool);
  }

  /** Whether the name is of a tool that takes any choice, and so is no part of the choice. */
  static boolean isOurTool(String name) {
    return OUR_TOOL.matcher(name).matches();
  }

  private static String withoutOurTool(MatchResult marked) {
    String[] words = marked.group(1).strip().split("\\s++", 2);
    return !isOurTool(words[0]) ? marked.group() : words.length == 1 ? "" : answer(words[1]);
  }

  private static String argumentAsALine(MatchResult argument) {
    String name = argument.group(1);
    return isAnArgument(name) ? "\n" + name + ": " + argument.group(2).strip() + "\n" : "";
  }

  private static boolean isAnArgument(String name) {
    return !NO_ARGUMENT.matcher(name).matches();
  }

  private static String values(String arguments) {
    return ARGUMENT
        .matcher(arguments)
        .results()
        .filter(argument -> argument.group(1) == null || isAnArgument(argument.group(1)))
        .map(argument -> argument.group(2).replaceAll("[\"']", ""))
        .collect(Collectors.joining(" "));
  }

  private static String call(MatchResult call) {
    return ANY_MARK.matcher(call.group()).find()
        ? call.group()
        : answer(call.group(2) + " " + values(call.group(3)));
  }

  private static String labelled(MatchResult line) {
    String value =
        line.group(1) == null
            ? line.group(2)
            : LIST_ENTRY.matcher(line.group(1)).replaceAll(", ").substring(2);
    String quotation = line.group().startsWith(">") ? "> " : "";
    return "\n" + quotation + answer(value);
  }

  /** An answer inside another, such as JSON in a tag, is the one that counts. */
  private static String answer(String words) {
    return ANY_MARK.matcher(words).find() ? words : OPEN + words.strip() + CLOSE;
  }

  private static String rewrite(String text, Pattern form, Function<MatchResult, String> to) {
    return form.matcher(text).replaceAll(found -> Matcher.quoteReplacement(to.apply(found)));
  }

  private static Pattern pattern(String regex) {
    return Pattern.compile("(?imu)" + regex);
  }
}
