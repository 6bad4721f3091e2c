package dev.undercroft.engine;

/**
 * Something that a user supplied cannot be used. The message is one line for that user and names
 * the cause; the command exits 2 with it, and a service answers 400.
 */
public class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInput(String message) {
    super(message);
  }
}
