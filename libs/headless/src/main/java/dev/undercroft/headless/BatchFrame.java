package dev.undercroft.headless;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.views.picture.Picture;
import dev.undercroft.views.scene.Scene;
import dev.undercroft.views.wire.InvalidFields;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a batch answers: the arrays of every game, and then any texts and endings. */
final class BatchFrame {
  private static final int MAX_RADIUS = 40;

  private final ActionTable actions;
  private final int radius;
  private final ArrayLayout layout;
  private final ArrayLayout.Field reward;
  private final ArrayLayout.Field score;
  private final ArrayLayout.Field terminated;
  private final ArrayLayout.Field truncated;
  private final ArrayLayout.Field won;
  private final ArrayLayout.Field mask;
  private final @Nullable ArrayView arrays;
  private final ArrayLayout.@Nullable Field pixels;
  private final String @Nullable [] texts;
  private final @Nullable String @Nullable [] endings;
  private final ByteBuffer frame;

  BatchFrame(
      Request request,
      SharedMemory memory,
      Ruleset ruleset,
      ItemCodes items,
      ActionTable actions,
      String observation,
      int size,
      int threads) {
    this.actions = actions;
    radius = request.number("radius", Ruleset.SIGHT_RADIUS, MAX_RADIUS);
    layout = new ArrayLayout(size);
    reward = layout.add("reward", ArrayLayout.Type.FLOAT);
    score = layout.add("score", ArrayLayout.Type.INTEGER);
    terminated = layout.add("terminated", ArrayLayout.Type.FLAG);
    truncated = layout.add("truncated", ArrayLayout.Type.FLAG);
    won = layout.add("won", ArrayLayout.Type.FLAG);
    mask = layout.add("action_mask", ArrayLayout.Type.SIGNED_BYTE, actions.names().size());
    int side = (2 * radius + 1) * Picture.TILE;
    arrays =
        observation.equals("arrays")
            ? new ArrayView(ruleset, items, radius, layout, threads)
            : null;
    pixels =
        observation.equals("pixels")
            ? layout.add("pixels", ArrayLayout.Type.BYTE, side, side, 3)
            : null;
    texts = observation.equals("text") ? new String[size] : null;
    endings = request.flag("endings") ? new String[size] : null;
    String shared = request.text("shared");
    frame =
        (shared == null
                ? ByteBuffer.allocate(layout.bytes())
                : open(memory, shared, layout.bytes()))
            .order(ByteOrder.LITTLE_ENDIAN);
  }

  private static ByteBuffer open(SharedMemory memory, String name, int bytes) {
    try {
      return memory.open(name, bytes);
    } catch (IOException e) {
      throw new InvalidFields("shared", "cannot be written: " + e.getMessage());
    }
  }

  ObjectNode layout() {
    ObjectNode json = layout.json();
    if (arrays != null) {
      arrays.describe(json);
    }
    return json;
  }

  /** Threads may write different slots at once. */
  void write(int thread, int slot, Knowledge known, int scoreBefore) {
    writeResult(slot, known, scoreBefore);
    PlayerState player = known.player();
    List<SeenItem> pack = known.pack();
    frame.put(mask.at(slot), actions.mask(known, player, pack));
    if (arrays != null) {
      arrays.write(thread, known, player, pack, frame, slot);
    } else if (pixels != null) {
      var box =
          new Knowledge.Box(
              player.x() - radius, player.y() - radius, player.x() + radius, player.y() + radius);
      frame.put(pixels.at(slot), Picture.rgb(known, box));
    } else if (texts != null) {
      texts[slot] = Scene.of(known).text().replace('\0', ' ');
    }
  }

  /** Arrays in a shared file are left out. */
  byte[] answer() {
    StringBuilder text = new StringBuilder();
    for (int slot = 0; texts != null && slot < texts.length; slot++) {
      text.append(texts[slot]).append('\0');
    }
    for (int slot = 0; endings != null && slot < endings.length; slot++) {
      if (endings[slot] != null) {
        text.append(endings[slot]).append('\0');
      }
    }
    byte[] tail = text.toString().getBytes(UTF_8);
    if (!frame.hasArray()) {
      return tail;
    }
    return tail.length == 0
        ? frame.array()
        : ByteBuffer.allocate(layout.bytes() + tail.length).put(frame.array()).put(tail).array();
  }

  private void writeResult(int slot, Knowledge known, int scoreBefore) {
    Ending ending = known.outcome() instanceof Outcome.Ended ended ? ended.ending() : null;
    // A trial's limit on turns is part of its task, so reaching it is a failure like any other.
    boolean decided =
        ending != null
            && (ending.completed() || (known.brief() != null && known.turn() >= known.turnCap()));
    int now = known.score();
    frame
        .putFloat(reward.at(slot), (float) (now - scoreBefore))
        .putInt(score.at(slot), now)
        .put(terminated.at(slot), ActionTable.flag(decided))
        .put(truncated.at(slot), ActionTable.flag(ending != null && !decided))
        .put(won.at(slot), ActionTable.flag(ending == Ending.VICTORY));
    if (endings != null && (ending != null || endings[slot] != null)) {
      endings[slot] = ending == null ? null : Progress.json(known).put("slot", slot).toString();
    }
  }
}
