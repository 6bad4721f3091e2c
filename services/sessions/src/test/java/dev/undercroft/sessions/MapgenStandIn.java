package dev.undercroft.sessions;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.DungeonCodec;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.events.DungeonGenerated;
import dev.undercroft.events.DungeonRefused;
import dev.undercroft.events.DungeonRequested;
import dev.undercroft.events.Event;
import dev.undercroft.events.Topic;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.testing.Topics;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Answers the requests for dungeons in the background, with the real generators. */
@Singleton
public class MapgenStandIn {
  private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
  private final Topics topics;
  private int answered;

  MapgenStandIn(Topics topics) {
    this.topics = topics;
  }

  void start(@Observes StartupEvent unused) {
    var unusedTask = thread.scheduleWithFixedDelay(this::answerAll, 500, 10, TimeUnit.MILLISECONDS);
  }

  void stop(@Observes ShutdownEvent unused) {
    thread.shutdownNow();
  }

  /** Answers nothing while the work runs. */
  public synchronized void absentDuring(Runnable work) {
    work.run();
  }

  private synchronized void answerAll() {
    while (answered < topics.sentRecords(Topic.DUNGEON_REQUESTS).size()) {
      var request = (DungeonRequested) topics.sent(Topic.DUNGEON_REQUESTS).get(answered++);
      topics.deliver(Topic.DUNGEONS, answerTo(request.requestId(), request.source()));
    }
  }

  private static Event answerTo(UUID id, DungeonSource source) {
    try {
      return new DungeonGenerated(
          id, DungeonCodec.encode(Dungeons.make(Rulesets.load(source.ruleset()), source)));
    } catch (BadInput refusal) {
      return new DungeonRefused(id, refusal.getMessage());
    }
  }
}
