package dev.undercroft.cli.replays;

/** A replay may come from anyone, and a terminal obeys the control characters that it is sent. */
final class Terminal {
  private Terminal() {}

  static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Z}\\u202A-\\u202E\\u2066-\\u2069]+", " ").strip();
  }
}
