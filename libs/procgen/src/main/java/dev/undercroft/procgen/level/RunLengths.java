package dev.undercroft.procgen.level;

import dev.undercroft.engine.BadInput;
import dev.undercroft.procgen.text.Quoted;

/** Spells out counts: {@code 4#} is {@code ####}, and {@code 2(ab)} is {@code abab}. */
final class RunLengths {
  private static final int DEEPEST = 20;

  private final String text;
  private final int most;
  private int at;

  private RunLengths(String text, int most) {
    this.text = text;
    this.most = most;
  }

  /** What stands in square brackets is one item, and is copied as it is. */
  static String expand(String text, int mostCharacters) {
    return new RunLengths(text, mostCharacters).group(0);
  }

  private String group(int depth) {
    if (depth > DEEPEST) {
      throw new BadInput("brackets nest at most " + DEEPEST + " deep");
    }
    var spelled = new StringBuilder();
    while (at < text.length() && text.charAt(at) != ')') {
      long count = count();
      String item = item(depth);
      if (spelled.length() + count * item.length() > most) {
        throw new BadInput("the run lengths spell more than " + most + " characters");
      }
      spelled.append(item.repeat((int) count));
    }
    if ((at < text.length()) != (depth > 0)) {
      throw new BadInput(depth > 0 ? "a ( is never closed" : "a ) closes nothing");
    }
    at++;
    return spelled.toString();
  }

  private long count() {
    int from = at;
    long count = 0;
    for (; at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9'; at++) {
      count = Math.min(most + 1L, count * 10 + text.charAt(at) - '0');
    }
    if (at > from && (count == 0 || at == text.length() || text.charAt(at) == ')')) {
      throw new BadInput("the count " + Quoted.of(text.substring(from, at)) + " repeats nothing");
    }
    return Math.max(1, count);
  }

  private String item(int depth) {
    int from = at++;
    if (text.charAt(from) == '[') {
      at = text.indexOf(']', from) + 1;
      if (at == 0) {
        throw new BadInput("a [ is never closed");
      }
    }
    return text.charAt(from) == '(' ? group(depth + 1) : text.substring(from, at);
  }
}
