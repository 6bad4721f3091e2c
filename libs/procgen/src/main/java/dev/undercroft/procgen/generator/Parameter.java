package dev.undercroft.procgen.generator;

import dev.undercroft.engine.BadInput;
import dev.undercroft.procgen.text.Quoted;
import java.util.List;
import java.util.Map;

/**
 * One setting of a generator.
 *
 * @param least for a number; equal to {@code most} for a word
 * @param choices the usual words, if it is a word
 */
public record Parameter(
    String name, String description, String usual, int least, int most, List<String> choices) {
  public static Parameter number(String name, int usual, int least, int most, String description) {
    return new Parameter(name, description, Integer.toString(usual), least, most, List.of());
  }

  /** The first choice is the usual one. */
  public static Parameter word(String name, List<String> choices, String description) {
    return new Parameter(name, description, choices.get(0), 0, 0, choices);
  }

  public String wordIn(Map<String, String> settings) {
    return settings.getOrDefault(name, usual).strip();
  }

  public int numberIn(Map<String, String> settings) {
    String text = wordIn(settings);
    int value = text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
    if (value < least || value > most) {
      throw new BadInput(
          name + " is a whole number from " + least + " to " + most + ", not " + Quoted.of(text));
    }
    return value;
  }
}
