package dev.undercroft.spectator.live;

import static dev.undercroft.service.background.Workers.await;
import static java.util.Objects.requireNonNull;

import dev.undercroft.service.storage.Sql;
import dev.undercroft.spectator.catalogue.Catalogue;
import dev.undercroft.spectator.catalogue.PublicGame;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * Brings the watched games' rows up to date. It runs many times a second over up to hundreds of
 * games, so it reads the few columns that can change with SQL, and loads a game's entity again only
 * when more than its turn, floor and calls has changed.
 */
@Singleton
class GamePoller {
  private static final String CHANGEABLE =
      """
      select games.id, turn, floor, calls, name, reasoning_hidden,
             finished_at is not null as finished
      from games join agents on agents.id = agent_id where games.id = any($1)
      """;

  private final Sql sql;
  private final Catalogue catalogue;

  GamePoller(Sql sql, Catalogue catalogue) {
    this.sql = sql;
    this.catalogue = catalogue;
  }

  /** Blocks. */
  List<PublicGame> latest(Map<UUID, Broadcast> watched) {
    Object ids = watched.keySet().toArray(UUID[]::new);
    return await(sql.list(row -> row, CHANGEABLE, ids)).stream()
        .map(row -> latest(requireNonNull(watched.get(row.getUUID("id"))).game(), row))
        .toList();
  }

  private PublicGame latest(PublicGame shown, Row row) {
    boolean onlyMoved =
        shown.agent().equals(row.getString("name"))
            && shown.reasoningHidden() == row.getBoolean("reasoning_hidden")
            && shown.finished() == row.getBoolean("finished");
    return onlyMoved
        ? shown.at(row.getInteger("turn"), row.getInteger("floor"), row.getInteger("calls"))
        : await(catalogue.find(shown.gameId())).orElseThrow();
  }
}
