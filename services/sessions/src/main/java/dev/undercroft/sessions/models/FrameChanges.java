package dev.undercroft.sessions.models;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.sessions.play.LiveGame;
import dev.undercroft.views.frame.Frame;
import dev.undercroft.views.frame.Frames;

/** The change of each turn that one input plays, so that a browser can show them in order. */
final class FrameChanges {
  /** A longer list is left out, because it would take too long to watch. */
  private static final int MAX_CHANGES = 500;

  /** One change in a heavy game may be megabytes. */
  private static final int MAX_HEAVY_CHANGES = 10;

  private final int most;
  private final Knowledge known;
  private final ArrayNode changes = JsonNodeFactory.instance.arrayNode();
  private Frame latest;

  FrameChanges(LiveGame live) {
    this.most = live.isHeavy() ? MAX_HEAVY_CHANGES : MAX_CHANGES;
    this.known = live.game().knowledge();
    this.latest = Frames.of(known);
  }

  void noteTurn() {
    if (changes.size() <= most) {
      Frame next = Frames.of(known);
      changes.add(next.changeFrom(latest));
      latest = next;
    }
  }

  void addTo(ObjectNode answer) {
    if (changes.size() <= most) {
      answer.set("changes", changes);
    }
  }
}
