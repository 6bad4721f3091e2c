package dev.undercroft.spectator.catalogue;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Ending;
import dev.undercroft.events.GameHeader.ForkPoint;
import java.time.Instant;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What anyone may know of a game. The seed is part of the result, so no running game has one. */
public record PublicGame(
    UUID id,
    String agent,
    @Nullable String modelId,
    String ruleset,
    String title,
    boolean human,
    boolean ranked,
    String seedHash,
    @Nullable ForkPoint forkedFrom,
    Instant startedAt,
    int turn,
    int floor,
    boolean reasoningHidden,
    @Nullable Result result) {

  /** Stands for a title that an admin has hidden. */
  public static final String HIDDEN_TITLE = "Untitled";

  /** Hiding a game's reasoning hides all else that its player wrote, too. */
  public PublicGame {
    if (reasoningHidden) {
      modelId = null;
      title = HIDDEN_TITLE;
    }
  }

  public record Result(
      Instant finishedAt, Ending ending, @Nullable String causeOfDeath, int score, String seed) {}

  public boolean titleHidden() {
    return title.equals(HIDDEN_TITLE);
  }

  public boolean finished() {
    return result != null;
  }

  public ObjectNode json() {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("gameId", id.toString())
            .put("agent", agent)
            .put("modelId", modelId)
            .put("ruleset", ruleset)
            .put("title", title)
            .put("status", status())
            .put("turn", turn)
            .put("floor", floor)
            .put("seedHash", seedHash)
            .put("ranked", ranked)
            .put("human", human)
            .put("reasoningHidden", reasoningHidden)
            .put("startedAt", startedAt.toString());
    if (forkedFrom != null) {
      json.putObject("forkedFrom")
          .put("gameId", forkedFrom.gameId().toString())
          .put("turn", forkedFrom.turn());
    }
    if (result != null) {
      json.put("finishedAt", result.finishedAt().toString())
          .put("ending", result.ending().name().toLowerCase(Locale.ROOT))
          .put("score", result.score())
          .put("seed", result.seed());
      if (result.causeOfDeath() != null) {
        json.put("causeOfDeath", result.causeOfDeath());
      }
    }
    return json;
  }

  private String status() {
    if (result == null) {
      return "in_progress";
    }
    return result.ending().completed() ? "completed" : "abandoned";
  }
}
