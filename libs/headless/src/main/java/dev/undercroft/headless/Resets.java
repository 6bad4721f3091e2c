package dev.undercroft.headless;

import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.trials.Trials;
import java.nio.ByteBuffer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The new games of a batch. A reset may also name the seed of the slot's next game, which is then
 * made while the caller thinks.
 */
final class Resets {
  /** One slot's reset, as a binary request gives it. */
  record Reset(DungeonSource now, @Nullable DungeonSource next) {}

  private final DungeonSource template;
  private final boolean ahead;
  private final int levels;
  private final Function<DungeonSource, HeadlessGame> start;
  private final Crew crew;
  private final @Nullable Early[] early;

  /** Whichever thread wants the game first makes it. */
  private final class Early {
    final DungeonSource source;
    private @Nullable HeadlessGame game;

    Early(DungeonSource source) {
      this.source = source;
    }

    synchronized HeadlessGame game() {
      if (game == null) {
        game = start.apply(source);
      }
      return game;
    }
  }

  Resets(
      int size,
      DungeonSource template,
      boolean ahead,
      Function<DungeonSource, HeadlessGame> start,
      Crew crew) {
    this.template = template;
    this.ahead = ahead;
    this.start = start;
    this.crew = crew;
    String family = template.isTrial() ? template.level() : null;
    levels = family == null ? 0 : Trials.family(family).levels();
    early = new Early[size];
  }

  /** How long one reset is in a request. */
  int bytes() {
    return (ahead ? 2 : 1) * Long.BYTES + (levels > 0 ? 1 : 0);
  }

  Reset read(ByteBuffer request, int at) {
    int level = template.levelIndex();
    if (levels > 0) {
      level = Byte.toUnsignedInt(request.get(at + bytes() - 1));
      if (level < 1 || level > levels) {
        throw new BadInput("a trial's level must be from 1 to " + levels + ", not " + level);
      }
    }
    return new Reset(
        source(request.getLong(at), level),
        ahead ? source(request.getLong(at + Long.BYTES), level) : null);
  }

  HeadlessGame start(int slot, Reset reset) {
    Early ready = early[slot];
    DungeonSource next = reset.next();
    Early coming = next == null ? null : new Early(next);
    early[slot] = coming;
    if (coming != null) {
      crew.whenIdle(coming::game);
    }
    return ready != null && ready.source.equals(reset.now())
        ? ready.game()
        : start.apply(reset.now());
  }

  private DungeonSource source(long seed, int level) {
    return new DungeonSource(template.ruleset(), Long.toString(seed), template.level(), level);
  }
}
