package dev.undercroft.sessions.models;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.views.frame.Frame;
import dev.undercroft.views.frame.Frames;

/** The change of each turn that one input plays, so that a browser can show them in order. */
final class FrameChanges {
  /** A longer list is left out, because it would take too long to watch. */
  private static final int MAX_CHANGES = 500;

  private final Knowledge known;
  private final ArrayNode changes = JsonNodeFactory.instance.arrayNode();
  private Frame latest;

  FrameChanges(Knowledge known) {
    this.known = known;
    this.latest = Frames.of(known);
  }

  void noteTurn() {
    if (changes.size() <= MAX_CHANGES) {
      Frame next = Frames.of(known);
      changes.add(next.changeFrom(latest));
      latest = next;
    }
  }

  void addTo(ObjectNode answer) {
    if (changes.size() <= MAX_CHANGES) {
      answer.set("changes", changes);
    }
  }
}
