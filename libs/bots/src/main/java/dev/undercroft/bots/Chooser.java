package dev.undercroft.bots;

import java.util.List;

/** A player that picks from each turn's listed choices, as a model does, and sees nothing else. */
public interface Chooser {
  /** The reference bot {@code first}. Its score is what the list alone is worth. */
  Chooser FIRST = ids -> ids.get(0);

  /** One of the ids, of which there is at least one. */
  String choose(List<String> ids);
}
