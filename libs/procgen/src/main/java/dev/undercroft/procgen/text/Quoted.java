package dev.undercroft.procgen.text;

/** A user's words inside an error: short, and on one line. */
public final class Quoted {
  private static final int MOST_CHARACTERS = 40;

  private Quoted() {}

  public static String of(String text) {
    var shown = new StringBuilder("'");
    text.codePoints()
        .limit(MOST_CHARACTERS)
        .forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? '?' : c));
    return shown + (text.codePointCount(0, text.length()) > MOST_CHARACTERS ? "...'" : "'");
  }
}
