package dev.undercroft.sessions.play;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.ActionCodec;
import dev.undercroft.sessions.turnlog.LogSegment;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A game that is playing stored actions again. It can stop after any slice and go on later. */
public final class Rebuild {
  private static final long SLICE_NANOS = Duration.ofMillis(50).toNanos();

  private final LiveGame live;
  private final Iterator<Action> actions;
  private @Nullable LogSegment records;

  public Rebuild(LiveGame live, List<Action> actions) {
    this.live = live;
    this.actions = actions.iterator();
  }

  /** For the records that follow the game's last one. */
  Rebuild(LiveGame live, LogSegment records) {
    this(live, ActionCodec.decode(records.actions()));
    this.records = records;
  }

  LiveGame live() {
    return live;
  }

  boolean isDone() {
    return !actions.hasNext() && records == null;
  }

  Rebuild playSlice() {
    long started = System.nanoTime();
    while (actions.hasNext() && System.nanoTime() - started < SLICE_NANOS) {
      live.game().play(actions.next());
    }
    if (!actions.hasNext() && records != null) {
      live.advancePast(records);
      records = null;
    }
    return this;
  }
}
