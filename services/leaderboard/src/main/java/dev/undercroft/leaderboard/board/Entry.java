package dev.undercroft.leaderboard.board;

import dev.undercroft.engine.Track;
import dev.undercroft.events.AgentRenamed;
import io.vertx.sqlclient.Row;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An agent, a model id, a ruleset version and a track. */
public record Entry(
    UUID id,
    String agent,
    @Nullable String modelId,
    String ruleset,
    Track track,
    boolean human,
    boolean vouched,
    boolean assisted) {
  /** Whether an admin has hidden the text of a ranked game with this agent and model id. */
  static final String MODEL_HIDDEN =
      """
      (exists (select 1 from hidden_texts h
               where h.agent_id = {alias}.agent_id and h.model_id = {alias}.model_id and h.hidden))
      """;

  public static final String COLUMNS =
      """
      entries.id, agents.name, case when not %s then model_id end as model_id,
      ruleset, track, human, vouched, entries.assisted
      """
          .formatted(MODEL_HIDDEN.replace("{alias}", "entries"));
  public static final String TABLES = "entries join agents on agents.id = agent_id";

  /** A hidden agent's model id is hidden with its name. */
  public Entry {
    if (AgentRenamed.hides(agent)) {
      modelId = null;
    }
  }

  /** For the boards' SQL, which joins entries to their tallies. */
  public static Entry read(Row row) {
    return new Entry(
        row.getUUID("id"),
        row.getString("name"),
        row.getString("model_id"),
        row.getString("ruleset"),
        Track.named(row.getString("track")),
        row.getBoolean("human"),
        row.getBoolean("vouched"),
        row.getBoolean("assisted"));
  }
}
