package dev.undercroft.system.robustness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;

/**
 * Damages a file as typing, editors and broken copies do. One seed always gives the same damage.
 */
final class Mutations {
  private static final Pattern TOKEN = Pattern.compile("\\w+|\\S");
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "1",
          "-1",
          "100",
          "101",
          "65536",
          "2147483647",
          "2147483648",
          "9".repeat(30),
          "1e9",
          "0.5");
  private static final List<String> ODDITIES =
      List.of(
          "",
          "null",
          "~",
          "[]",
          "{}",
          "\"",
          "\\",
          "/*",
          "$",
          "%",
          "(",
          "|",
          "&a",
          "*a",
          "\0",
          "\r",
          "\n\n",
          "\u00ff",
          "\u00f0\u009f\u0090\u0089",
          "[".repeat(5000),
          "9(".repeat(200),
          "x".repeat(5000));
  private final SplittableRandom dice;

  private Mutations(long seed) {
    this.dice = new SplittableRandom(seed);
  }

  static byte[] of(byte[] sample, long seed) {
    Mutations mutations = new Mutations(seed);
    // In this encoding a character is a byte, so binary files come through too.
    String text = new String(sample, ISO_8859_1);
    for (int count = 1 + (int) (seed % 3); count > 0 && !text.isEmpty(); count--) {
      text = mutations.once(text);
    }
    return text.getBytes(ISO_8859_1);
  }

  private String once(String text) {
    int from = dice.nextInt(text.length());
    int to = Math.min(text.length(), from + 1 + dice.nextInt(40));
    return switch (dice.nextInt(10)) {
      case 0 -> text.substring(0, from);
      case 1 -> text.substring(0, from) + text.substring(to);
      case 2 -> text.substring(0, to) + text.substring(from);
      case 3, 4 -> text.substring(0, from) + (char) dice.nextInt(256) + text.substring(from + 1);
      case 5, 6 -> replace(text, NUMBER, any(NUMBERS));
      case 7 -> replace(text, TOKEN, any(ODDITIES));
      default -> replace(text, TOKEN, any(TOKEN.matcher(text + " x").results().toList()).group());
    };
  }

  private String replace(String text, Pattern what, String with) {
    var places = what.matcher(text).results().toList();
    if (places.isEmpty()) {
      return text + with;
    }
    var place = any(places);
    return text.substring(0, place.start()) + with + text.substring(place.end());
  }

  private <T> T any(List<T> choices) {
    return choices.get(dice.nextInt(choices.size()));
  }
}
