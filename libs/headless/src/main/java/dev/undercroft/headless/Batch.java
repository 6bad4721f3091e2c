package dev.undercroft.headless;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Track;
import dev.undercroft.engine.kinds.Ability;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.trials.Trials;
import dev.undercroft.views.wire.InvalidFields;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Many games that one binary request steps together, for training. */
final class Batch implements AutoCloseable {
  /** In place of an action: leave the game as it is. */
  static final int KEEP = 254;

  /** In place of an action: start a new game from the request's next seed. */
  static final int RESET = 255;

  static final int MAX_ANSWER_BYTES = 256 << 20;

  private static final int MAX_SIZE = 4096;
  private static final int MAX_THREADS = 256;

  /** Below this many quick steps, waking another thread costs more than it saves. */
  private static final int QUICK_STEPS_A_THREAD = 32;

  private final Ruleset ruleset;
  private final int maxSteps;
  private final @Nullable HeadlessGame[] games;
  private final int[] steps;
  private final ActionTable actions;
  private final BatchFrame frame;
  private final Crew crew;
  private final Resets resets;

  Batch(Request request, Ruleset ruleset, Consumer<HeadlessGame> onEnd, SharedMemory memory) {
    this.ruleset = ruleset;
    int size = request.number("size", 1, MAX_SIZE);
    maxSteps = request.number("maxSteps", Integer.MAX_VALUE, Integer.MAX_VALUE);
    DungeonSource template = request.source(ruleset, "0");
    Track track = template.isTrial() ? Track.BARE : request.track();
    boolean macros = request.flag("macros");
    if (macros && track != Track.GUIDED) {
      throw new InvalidFields("macros", "need the guided track");
    }
    String observation = request.oneOf("observation", "arrays", "text", "pixels");
    check(template, observation);
    boolean ahead = request.flag("ahead");
    boolean quick = observation.equals("arrays") && !macros && !template.isTrial();
    int threads = request.number("threads", usualThreads(size, quick), MAX_THREADS);
    games = new HeadlessGame[size];
    steps = new int[size];
    ItemCodes items = new ItemCodes(ruleset);
    actions = new ActionTable(items, macros);
    frame = new BatchFrame(request, memory, ruleset, items, actions, observation, size, threads);
    crew = new Crew(size, threads, quick ? QUICK_STEPS_A_THREAD / 2 : 1);
    resets =
        new Resets(
            size,
            template,
            ahead,
            source -> HeadlessGame.start(ruleset, source, track, null, onEnd),
            crew);
  }

  private void check(DungeonSource template, String observation) {
    String level = template.level();
    if (level == null) {
      if (ruleset.holdsTrials()) {
        throw new InvalidFields("trial", "is required with the ruleset trials");
      }
    } else if (!template.isTrial()) {
      Dungeons.make(ruleset, template);
    } else if (Trials.family(level).ability() == Ability.DEDUCE && !observation.equals("text")) {
      throw new InvalidFields(
          "observation", "must be text for " + level + ", whose clues are words");
    }
  }

  private static int usualThreads(int size, boolean quick) {
    // Even one game has work for a second thread, which makes its next dungeon.
    int useful = Math.max(2, quick ? size / QUICK_STEPS_A_THREAD : size);
    return Math.min(useful, Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()));
  }

  ObjectNode layout() {
    ObjectNode json = frame.layout().put("formatVersion", 1).put("ruleset", ruleset.id());
    actions.names().forEach(json.putArray("actions")::add);
    return json;
  }

  @Nullable HeadlessGame game(int slot) {
    return slot < games.length ? games[slot] : null;
  }

  /** Takes a command for each game, then each reset's seed. A faulty request changes nothing. */
  byte[] step(ByteBuffer request) {
    Resets.@Nullable Reset[] wanted = resetsOf(request);
    crew.forEachSlot(
        (thread, slot) -> step(thread, slot, Byte.toUnsignedInt(request.get(slot)), wanted[slot]));
    return frame.answer();
  }

  @Override
  public void close() {
    crew.close();
  }

  private Resets.@Nullable Reset[] resetsOf(ByteBuffer request) {
    Resets.@Nullable Reset[] wanted = new Resets.Reset[games.length];
    int length = games.length;
    for (int slot = 0; slot < games.length && length <= request.limit(); slot++) {
      int command = Byte.toUnsignedInt(request.get(slot));
      if (command == RESET) {
        wanted[slot] =
            length + resets.bytes() <= request.limit() ? resets.read(request, length) : null;
        length += resets.bytes();
      } else if (games[slot] == null) {
        throw new BadInput("game " + slot + " of the batch must be reset first");
      } else if (command != KEEP && command >= actions.names().size()) {
        throw new BadInput("there is no action " + command);
      }
    }
    if (length != request.limit()) {
      throw new BadInput(
          "a binary request is a byte for each game, then "
              + resets.bytes()
              + " bytes for each reset");
    }
    return wanted;
  }

  private void step(int thread, int slot, int command, Resets.@Nullable Reset reset) {
    if (reset != null) {
      games[slot] = resets.start(slot, reset);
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
    frame.write(thread, slot, game.known(), before);
  }
}
