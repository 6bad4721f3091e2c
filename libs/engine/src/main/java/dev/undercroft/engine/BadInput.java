package dev.undercroft.engine;

import java.util.List;
import java.util.Map;

/**
 * Something that a user supplied cannot be used. The message is one line for that user and names
 * the cause; the command exits 2 with it, and a service answers 400.
 */
public class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInput(String message) {
    super(message);
  }

  /** What is wrong with each field, as a 400 carries it. */
  public Map<String, List<String>> details() {
    return Map.of("request", List.of(String.valueOf(getMessage())));
  }
}
