package dev.undercroft.views.input;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A reply, parted into what the model thought and what it then said.
 *
 * @param thoughts without their markers
 */
record Thinking(String thoughts, String said) {
  private static final String NAME =
      "(?:\\w{1,12}[:_])?(?:think(?:ing)?|thoughts?|reason(?:ing)?|reflection|analysis"
          + "|scratch_?pad|monologue)(?:_process)?";

  /** A tag in any brackets: think, /seed:think, |begin_of_thought|, |END_THINKING|. */
  private static final String TAG =
      "(?:[<◁]|\\[(?=/?think))[|｜]?(?:(?<end>/|end_(?:of_)?)|begin_of_|start_)?(?<name>"
          + NAME
          + ")[|｜]?[>\\]▷]";

  /** Markers that are no tags, each with the one that ends it. */
  private static final String[][] PAIRS = {
    {
      "<\\|channel\\|>analysis(?:<\\|message\\|>)?",
      "<\\|channel\\|>(?:final|commentary(?= to=))(?:<\\|message\\|>)?"
    },
    {"\\A(?-i:analysis(?=[A-Z{]))", "assistant(?:final|commentary(?= to=))"},
    {"<\\|channel>thought", "<channel\\|>"},
    {"<unused94>", "<unused95>"},
    {"\\AThinking\\.\\.\\.(?=\\n)", "\\.\\.\\.done thinking\\."},
    {"\\AHere are my reasoning steps:", "\\[BEGIN FINAL RESPONSE]"},
    {"<details type=\"reasoning\"[^<>]{0,80}+>", "</details>"},
    {"```think(?:ing)?\\b", "\\n```(?!\\w)"}
  };

  /** The ends that mean nothing else, so that they count with no opening marker. */
  private static final int UNMISTAKABLE_PAIRS = 6;

  private static final Pattern MARKER = marker();

  static Thinking split(String reply) throws Unreadable {
    StringBuilder thoughts = new StringBuilder();
    StringBuilder said = new StringBuilder();
    String open = "";
    int read = 0;
    for (Matcher marker = MARKER.matcher(reply); marker.find(); ) {
      int pair = pairOf(marker);
      String family = pair < 0 ? familyOf(marker.group("name")) : "pair" + pair;
      boolean ends = marker.group(pair < 0 ? "end" : "end" + pair) != null;
      if (open.isEmpty() && !ends) {
        said.append(reply.substring(read, marker.start())).append('\n');
        open = family;
        read = marker.end();
      } else if (ends && (open.isEmpty() ? pair < UNMISTAKABLE_PAIRS : open.equals(family))) {
        if (open.isEmpty()) {
          // The opening marker was in the prompt's template, so all so far was thinking.
          thoughts.append(said);
          said.setLength(0);
        }
        thoughts.append(reply.substring(read, marker.start()));
        open = "";
        read = marker.end();
      }
    }
    if (!open.isEmpty()) {
      throw new Unreadable("the reply was cut off while thinking");
    }
    return new Thinking(thoughts.toString(), said.append(reply, read, reply.length()).toString());
  }

  /** Models close think with /thinking too. */
  private static String familyOf(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("ing$|s$", "");
  }

  private static int pairOf(Matcher marker) {
    for (int pair = 0; pair < PAIRS.length; pair++) {
      if (marker.group("pair" + pair) != null) {
        return pair;
      }
    }
    return -1;
  }

  private static Pattern marker() {
    StringBuilder any = new StringBuilder(TAG);
    for (int pair = 0; pair < PAIRS.length; pair++) {
      any.append(
          "|(?<pair%s>%s|(?<end%s>%s))".formatted(pair, PAIRS[pair][0], pair, PAIRS[pair][1]));
    }
    return Pattern.compile(any.toString(), Pattern.CASE_INSENSITIVE);
  }
}
