package dev.undercroft.views.picture;

import java.util.ArrayList;
import java.util.List;

/** Small text, in the built-in font at half its size, whichever atlas draws the board. */
final class Lettering {
  static final int ADVANCE = 6;

  private static final int SIDE = 8;
  private static final char ELLIPSIS = '»';

  private Lettering() {}

  /** Cuts the text short at {@code right}, and gives the x at which it ended. */
  static int write(Canvas canvas, String text, int left, int top, int right, int colour) {
    int room = Math.max(0, (right - left) / ADVANCE);
    int length = Math.min(room, text.length());
    for (int i = 0; i < length; i++) {
      char letter = i == room - 1 && text.length() > room ? ELLIPSIS : text.charAt(i);
      canvas.draw(Atlas.builtIn().glyph(letter).resized(SIDE), left + i * ADVANCE - 1, top, colour);
    }
    return left + length * ADVANCE;
  }

  /**
   * Breaks text at spaces into lines of at most so many pixels. Those after the first are indented.
   */
  static List<String> wrapped(String text, int pixels) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split(" ", -1)) {
      if (line.isEmpty()) {
        line = word;
      } else if ((line.length() + 1 + word.length()) * ADVANCE <= pixels) {
        line += " " + word;
      } else {
        lines.add(line);
        line = "  " + word;
      }
    }
    lines.add(line);
    return lines;
  }
}
