package dev.undercroft.views.input;

import java.util.List;

/** An explicit answer in a reply, not yet held against this turn's choices. */
sealed interface Answer {
  /** Words from a labelled line, a tag or a field: a choice, perhaps with its reason, or a list. */
  record Text(String text) implements Answer {}

  /** An action of the contract, a key or a click. */
  record Exact(Input input) implements Answer {}

  /** A JSON list. */
  record Steps(List<Answer> steps) implements Answer {}
}
