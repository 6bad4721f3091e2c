package dev.undercroft.sessions.models;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.sessions.play.Access;
import dev.undercroft.sessions.play.ChangeNotifier;
import dev.undercroft.sessions.play.LiveGame;
import dev.undercroft.sessions.play.LiveGames;
import dev.undercroft.sessions.requests.Answers;
import dev.undercroft.views.scene.Scene;
import dev.undercroft.views.wire.OutcomeJson;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Waits for a game to change or end, holding no thread. */
@Singleton
class LongPolls {
  /** Another copy's changes wake nobody here, so the log is polled this often. */
  private static final Duration POLL_INTERVAL = Duration.ofMillis(500);

  private final LiveGames games;
  private final ChangeNotifier changes;

  record WaitResponse(
      boolean changed, String hash, int turn, @Schema(ref = "SceneOutcome") JsonNode outcome) {}

  enum Until {
    CHANGED,
    FINISHED
  }

  LongPolls(LiveGames games, ChangeNotifier changes) {
    this.games = games;
    this.changes = changes;
  }

  /** Without a hash, the game is compared with how it stands now. */
  Uni<Response> await(Access game, @Nullable String hash, Until until, Duration timeout) {
    var poll = new Poll(hash, until, System.nanoTime() + timeout.toNanos());
    return Uni.createFrom()
        .deferred(
            () -> {
              game.cost().renewDeadline();
              return games.read(game, poll::check).chain(next -> next);
            })
        .repeat()
        .whilst(Optional::isEmpty)
        .collect()
        .last()
        .map(Optional::orElseThrow);
  }

  private final class Poll {
    private final Until until;
    private final long deadline;
    private @Nullable String lastSeen;
    private String hash = "";
    private int hashedAt = -1;

    Poll(@Nullable String lastSeen, Until until, long deadline) {
      this.lastSeen = lastSeen;
      this.until = until;
      this.deadline = deadline;
    }

    /** The answer, or a pause. The pause begins while the game is held, so it misses no change. */
    Uni<Optional<Response>> check(LiveGame live) {
      if (live.sequence() != hashedAt) {
        hash = Scene.of(live.game().knowledge()).hash();
        hashedAt = live.sequence();
      }
      if (lastSeen == null) {
        lastSeen = hash;
      }
      boolean changed = !hash.equals(lastSeen);
      long left = deadline - System.nanoTime();
      if (live.hasEnded() || left <= 0 || (changed && until == Until.CHANGED)) {
        return Uni.createFrom().item(Optional.of(answer(live, changed, hash)));
      }
      Duration pause = Duration.ofNanos(Math.min(left, POLL_INTERVAL.toNanos())).plusMillis(1);
      return Uni.createFrom()
          .completionStage(changes.next(live.id(), pause).subscribeAsCompletionStage())
          .replaceWith(Optional.empty());
    }
  }

  private static Response answer(LiveGame live, boolean changed, String hash) {
    JsonNode outcome = OutcomeJson.write(live.game().outcome());
    return Answers.json(live, new WaitResponse(changed, hash, live.game().turn(), outcome));
  }
}
