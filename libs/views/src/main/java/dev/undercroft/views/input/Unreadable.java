package dev.undercroft.views.input;

/** An input means no one thing. The message is for the agent, and never repeats what it sent. */
final class Unreadable extends Exception {
  private static final long serialVersionUID = 1L;

  Unreadable(String reason) {
    super(reason, null, false, false);
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
