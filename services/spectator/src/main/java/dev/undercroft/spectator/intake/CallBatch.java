package dev.undercroft.spectator.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.spectator.playback.TextRuns;
import dev.undercroft.views.input.Call;
import io.vertx.core.buffer.Buffer;
import java.util.Map;

/**
 * What one batch of records adds to one game's calls. The agent's words are kept apart from the
 * rest, because they can be hidden and can expire.
 */
final class CallBatch {
  /** A replay is built in memory, so its calls have limits. Later calls are not stored. */
  static final int MAX_CALLS = 100_000;

  /** A call whose text would pass this is stored without it, and marked as cut. */
  static final int MAX_TEXT_BYTES = 16 << 20;

  private final StringBuilder lines = new StringBuilder();
  private final TextRuns texts = new TextRuns();
  private int firstTurn;
  private int count;
  private int textBytes;

  /** Takes the game's totals so far. */
  CallBatch(int count, int textBytes) {
    this.count = count;
    this.textBytes = textBytes;
  }

  void add(Call call) {
    if (count >= MAX_CALLS) {
      return;
    }
    ObjectNode facts = call.json();
    ObjectNode words = facts.objectNode().set("text", facts.remove("text"));
    if (call.miss()) {
      // The reason may quote the text.
      words.set("stoppedBecause", facts.remove("stoppedBecause"));
    }
    if (call.miss() || !call.text().isEmpty()) {
      byte[] said = words.toString().getBytes(UTF_8);
      if (textBytes + said.length <= MAX_TEXT_BYTES) {
        texts.add(count, said);
        textBytes += said.length;
      } else {
        facts.put("cut", true);
      }
    }
    if (lines.isEmpty()) {
      firstTurn = call.turn();
    }
    lines.append(facts).append('\n');
    count++;
  }

  String lines() {
    return lines.toString();
  }

  int firstTurn() {
    return firstTurn;
  }

  Map<Integer, Buffer> texts() {
    return texts.rows();
  }

  int count() {
    return count;
  }

  int textBytes() {
    return textBytes;
  }
}
