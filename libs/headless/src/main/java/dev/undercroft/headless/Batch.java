package dev.undercroft.headless;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.Track;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.views.picture.Picture;
import dev.undercroft.views.scene.Scene;
import dev.undercroft.views.wire.InvalidFields;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Many games that one binary request steps together, for training. */
final class Batch {
  /** In place of an action: leave the game as it is. */
  static final int KEEP = 254;

  /** In place of an action: start a new game from the request's next seed. */
  static final int RESET = 255;

  static final int MAX_ANSWER_BYTES = 256 << 20;

  private static final int MAX_SIZE = 4096;
  private static final int MAX_RADIUS = 40;

  /** Below this many games, waking another thread costs more than it saves. */
  private static final int PARALLEL_THRESHOLD = 64;

  private final Ruleset ruleset;
  private final DungeonSource template;
  private final Track track;
  private final Consumer<HeadlessGame> onEnd;
  private final int radius;
  private final int maxSteps;
  private final @Nullable HeadlessGame[] games;
  private final int[] steps;
  private final ActionTable actions;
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
  private final ByteBuffer frame;

  Batch(Request request, Ruleset ruleset, Consumer<HeadlessGame> onEnd) {
    if (ruleset.holdsTrials()) {
      // Arrays and pixels have no place for a trial's goal and clues.
      throw new BadInput("a batch cannot play trials: start each with {\"op\":\"create\"}");
    }
    this.ruleset = ruleset;
    this.onEnd = onEnd;
    int size = request.number("size", 1, MAX_SIZE);
    radius = request.number("radius", Ruleset.SIGHT_RADIUS, MAX_RADIUS);
    maxSteps = request.number("maxSteps", Integer.MAX_VALUE, Integer.MAX_VALUE);
    template = request.source(ruleset, "0");
    track = request.track();
    if (request.flag("macros") && track != Track.GUIDED) {
      throw new InvalidFields("macros", "need the guided track");
    }
    if (template.level() != null) {
      Dungeons.make(ruleset, template);
    }
    games = new HeadlessGame[size];
    steps = new int[size];
    ItemCodes items = new ItemCodes(ruleset);
    actions = new ActionTable(items, request.flag("macros"));
    layout = new ArrayLayout(size);
    reward = layout.add("reward", ArrayLayout.Type.FLOAT);
    score = layout.add("score", ArrayLayout.Type.INTEGER);
    terminated = layout.add("terminated", ArrayLayout.Type.FLAG);
    truncated = layout.add("truncated", ArrayLayout.Type.FLAG);
    won = layout.add("won", ArrayLayout.Type.FLAG);
    mask = layout.add("action_mask", ArrayLayout.Type.SIGNED_BYTE, actions.names().size());
    String observation = request.oneOf("observation", "arrays", "text", "pixels");
    int side = (2 * radius + 1) * Picture.TILE;
    arrays = observation.equals("arrays") ? new ArrayView(ruleset, items, radius, layout) : null;
    pixels =
        observation.equals("pixels")
            ? layout.add("pixels", ArrayLayout.Type.BYTE, side, side, 3)
            : null;
    texts = observation.equals("text") ? new String[size] : null;
    frame = ByteBuffer.allocate(layout.bytes()).order(ByteOrder.LITTLE_ENDIAN);
  }

  ObjectNode layout() {
    ObjectNode json = layout.json().put("formatVersion", 1).put("ruleset", ruleset.id());
    actions.names().forEach(json.putArray("actions")::add);
    if (arrays != null) {
      arrays.describe(json);
    }
    return json;
  }

  @Nullable HeadlessGame game(int slot) {
    return slot < games.length ? games[slot] : null;
  }

  /**
   * Takes a command for each game, then a seed for each reset. A faulty request changes nothing.
   */
  byte[] step(ByteBuffer request) {
    long[] seeds = seedsOf(request);
    Arrays.fill(frame.array(), (byte) 0);
    IntStream slots = IntStream.range(0, games.length);
    (games.length >= PARALLEL_THRESHOLD ? slots.parallel() : slots)
        .forEach(slot -> step(slot, Byte.toUnsignedInt(request.get(slot)), seeds[slot]));
    if (texts == null) {
      return frame.array();
    }
    byte[] tail = (String.join("\0", texts) + "\0").getBytes(UTF_8);
    return ByteBuffer.allocate(layout.bytes() + tail.length).put(frame.array()).put(tail).array();
  }

  private long[] seedsOf(ByteBuffer request) {
    long[] seeds = new long[games.length];
    int length = games.length;
    for (int slot = 0; slot < games.length && length <= request.limit(); slot++) {
      int command = Byte.toUnsignedInt(request.get(slot));
      if (command == RESET) {
        length += Long.BYTES;
        seeds[slot] = length <= request.limit() ? request.getLong(length - Long.BYTES) : 0;
      } else if (games[slot] == null) {
        throw new BadInput("game " + slot + " of the batch must be reset first");
      } else if (command != KEEP && command >= actions.names().size()) {
        throw new BadInput("there is no action " + command);
      }
    }
    if (length != request.limit()) {
      throw new BadInput("a binary request is a byte for each game, then 8 bytes for each reset");
    }
    return seeds;
  }

  private void step(int slot, int command, long seed) {
    if (command == RESET) {
      var source =
          new DungeonSource(
              template.ruleset(), Long.toString(seed), template.level(), template.levelIndex());
      games[slot] = HeadlessGame.start(ruleset, source, track, null, onEnd);
      steps[slot] = 0;
    }
    HeadlessGame game = requireNonNull(games[slot]);
    int before = game.known().score();
    if (command < KEEP && !game.over()) {
      actions.play(game, command);
      if (++steps[slot] >= maxSteps && !game.over()) {
        game.end(Ending.TIMEOUT);
      }
    }
    writeResult(slot, game.known(), before);
    writeObservation(slot, game.known());
  }

  private void writeResult(int slot, Knowledge known, int scoreBefore) {
    frame
        .putFloat(reward.at(slot), (float) (known.score() - scoreBefore))
        .putInt(score.at(slot), known.score());
    if (known.outcome() instanceof Outcome.Ended ended) {
      frame.put((ended.ending().completed() ? terminated : truncated).at(slot), (byte) 1);
      frame.put(won.at(slot), ActionTable.flag(ended.ending() == Ending.VICTORY));
    }
  }

  private void writeObservation(int slot, Knowledge known) {
    PlayerState player = known.player();
    List<SeenItem> pack = known.pack();
    actions.mask(known, player, pack, frame.array(), mask.at(slot));
    if (arrays != null) {
      arrays.write(known, player, pack, frame.array(), slot);
    } else if (pixels != null) {
      frame.put(
          pixels.at(slot),
          Picture.rgb(
              known,
              new Knowledge.Box(
                  player.x() - radius,
                  player.y() - radius,
                  player.x() + radius,
                  player.y() + radius)));
    } else if (texts != null) {
      texts[slot] = Scene.of(known).text().replace('\0', ' ');
    }
  }
}
