package dev.undercroft.procgen.level;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the two formats apart. They share symbols, so it goes by those that they don't. */
final class Formats {
  private static final Pattern STATED = Pattern.compile("(?i)format\\s*:\\s*(text|xsb)");

  /** An exit, or a boulder that is not part of a run length. */
  private static final Pattern ONLY_IN_TEXT = Pattern.compile("[>O]|(?<!\\d)0");

  private static final Pattern WORD = Pattern.compile("\\s\\p{L}{3}");

  private Formats() {}

  static boolean isSokoban(List<Line> lines) {
    boolean legend = false;
    boolean textSymbols = false;
    boolean boxes = false;
    boolean blankFloor = false;
    for (Line line : lines) {
      String text = line.text().strip();
      Matcher stated = STATED.matcher(text);
      if (stated.matches()) {
        return stated.group(1).equalsIgnoreCase("xsb");
      }
      legend |= TextLevel.LEGEND.matcher(text).matches();
      if (text.contains("#")
          && !text.startsWith(";")
          && !text.contains(": ")
          && !WORD.matcher(text).find()
          && !text.matches("#\\s*\\d+")) {
        textSymbols |= ONLY_IN_TEXT.matcher(text).find();
        boxes |= text.contains("$");
        blankFloor |= text.contains(" ");
      }
    }
    return textSymbols ? boxes && blankFloor && !legend : boxes || !legend;
  }
}
