package dev.undercroft.review.causes;

import java.util.List;
import java.util.Locale;

/** Puts the numbers and names of a cause into words. */
final class Evidence {
  private Evidence() {}

  static String number(int number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** Such as "1 turn" or "1,200 turns". */
  static String count(int number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** An item's or a monster's name as words. */
  static String the(String name) {
    return "the " + name.replace('-', ' ');
  }

  static String listed(List<String> things) {
    int last = things.size() - 1;
    return last == 0
        ? things.get(0)
        : String.join(", ", things.subList(0, last)) + " and " + things.get(last);
  }
}
