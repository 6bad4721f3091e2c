package dev.undercroft.views.wire;

import java.util.Locale;
import java.util.regex.Pattern;

/** Tidies the free text that an agent sends. */
public final class AgentText {
  /** How many characters (code points) of an action's reasoning are kept. */
  public static final int MAX_REASONING = 8_000;

  private static final int REPLACEMENT = 0xFFFD;

  /** Spreadsheets take the full-width signs for a formula too. */
  private static final Pattern FORMULA =
      Pattern.compile("[\\t\\r\\n]|[\\s\\p{Z}]*[-=+@\\uFF0D\\uFF1D\\uFF0B\\uFF20]");

  private AgentText() {}

  /** The text for a CSV cell, marked so that no spreadsheet runs it as a formula. */
  public static String neverAFormula(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** The text as one line, which cannot steer a terminal or reverse what follows it. */
  public static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Z}\\u202A-\\u202E\\u2066-\\u2069]+", " ").strip();
  }

  /** The first {@link #MAX_REASONING} characters, with those that cannot be stored replaced. */
  public static String reasoning(String text) {
    return storable(text, MAX_REASONING);
  }

  /** The first so many characters, with those that cannot be stored replaced. */
  public static String storable(String text, int most) {
    StringBuilder kept = new StringBuilder(Math.min(text.length(), most));
    int at = 0;
    for (int count = 0; count < most && at < text.length(); count++) {
      int character = text.codePointAt(at);
      at += Character.charCount(character);
      kept.appendCodePoint(storable(character));
    }
    return kept.toString();
  }

  /** An item's name as the pack spells it: lower case, with one hyphen between words. */
  public static String itemName(String text) {
    StringBuilder name = new StringBuilder(text.length());
    boolean wordEnded = false;
    for (int character : text.toLowerCase(Locale.ROOT).codePoints().toArray()) {
      if (separatesWords(character)) {
        wordEnded = !name.isEmpty();
      } else {
        name.append(wordEnded ? "-" : "").appendCodePoint(storable(character));
        wordEnded = false;
      }
    }
    return name.toString();
  }

  private static boolean separatesWords(int character) {
    return character == '-'
        || character == '_'
        || Character.isSpaceChar(character)
        || Character.isISOControl(character);
  }

  /** PostgreSQL refuses NUL in text, and UTF-8 has no form for half a surrogate pair. */
  private static int storable(int character) {
    return character == 0 || Character.getType(character) == Character.SURROGATE
        ? REPLACEMENT
        : character;
  }
}
