package dev.undercroft.trials.potions;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A clue: how many cures there are among some potions. A set of potions is the bits of an int, by
 * the first letters of their colours.
 *
 * @param counts has bit n set if there may be n cures
 */
record Inscription(int potions, int counts) {
  private static final Pattern COLOUR = Pattern.compile("(?:^Among |, | and )(?!there )([a-z])");
  private static final Pattern NUMBER = Pattern.compile("\\d");

  static int bit(String colour) {
    return 1 << (Character.toLowerCase(colour.charAt(0)) - 'a');
  }

  static IntStream members(int set) {
    return IntStream.range(0, Integer.SIZE).filter(bit -> (set >> bit & 1) == 1);
  }

  static Inscription exactly(int potions, int count) {
    return new Inscription(potions, 1 << count);
  }

  static Inscription atMost(int potions, int count) {
    return new Inscription(potions, (2 << count) - 1);
  }

  static Inscription atLeast(int potions, int count) {
    return new Inscription(potions, (2 << Integer.bitCount(potions)) - (1 << count));
  }

  /** The inverse of {@link #text}. */
  static Inscription read(String text) {
    if (!text.startsWith("Among ")) {
      return exactly(bit(text), text.endsWith("cure.") ? 1 : 0);
    }
    int potions = COLOUR.matcher(text).results().mapToInt(found -> bit(found.group(1))).sum();
    int counts =
        NUMBER
            .matcher(text)
            .results()
            .mapToInt(found -> 1 << Integer.parseInt(found.group()))
            .sum();
    int count = Integer.numberOfTrailingZeros(counts);
    if (text.contains("at least")) {
      return atLeast(potions, count);
    }
    return text.contains("at most") ? atMost(potions, count) : new Inscription(potions, counts);
  }

  boolean holds(int cures) {
    return (counts >> Integer.bitCount(potions & cures) & 1) == 1;
  }

  /**
   * As the player reads it.
   *
   * @param colours of all potions, from a to z
   */
  String text(List<String> colours) {
    List<String> names = members(potions).mapToObj(colours::get).toList();
    String last = names.get(names.size() - 1);
    if (names.size() == 1) {
      return Character.toUpperCase(last.charAt(0))
          + last.substring(1)
          + (counts == 1 ? " is a poison." : " is a cure.");
    }
    String others = String.join(", ", names.subList(0, names.size() - 1));
    return "Among " + others + " and " + last + ", there " + howMany() + ".";
  }

  private String howMany() {
    int least = Integer.numberOfTrailingZeros(counts);
    int most = Integer.numberOfTrailingZeros(Integer.highestOneBit(counts));
    if (least == most) {
      return cures("exactly", least);
    } else if (equals(atMost(potions, most))) {
      return cures("at most", most);
    } else if (equals(atLeast(potions, least))) {
      return cures("at least", least);
    }
    return "are exactly " + least + " or exactly " + most + " cures";
  }

  private static String cures(String bound, int count) {
    return count == 1 ? "is " + bound + " 1 cure" : "are " + bound + " " + count + " cures";
  }
}
