package dev.undercroft.system.openapi;

/** The OpenAPI document does not allow this answer. Asking again is no remedy. */
public final class UndocumentedAnswer extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UndocumentedAnswer(String message) {
    super(message);
  }
}
