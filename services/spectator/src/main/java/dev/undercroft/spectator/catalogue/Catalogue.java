package dev.undercroft.spectator.catalogue;

import dev.undercroft.engine.Ending;
import dev.undercroft.events.AgentRenamed;
import dev.undercroft.events.GameHeader.ForkPoint;
import dev.undercroft.service.storage.Conditions;
import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The stored list of games. */
@Singleton
public class Catalogue {
  private static final String GAMES =
      "select games.*, agents.name from games join agents on agents.id = agent_id";

  private final Sql sql;

  Catalogue(Sql sql) {
    this.sql = sql;
  }

  public Uni<Optional<PublicGame>> find(UUID id) {
    return sql.first(Catalogue::read, GAMES + " where games.id = $1", id);
  }

  public Uni<List<PublicGame>> findAll(Collection<UUID> ids) {
    Object array = ids.toArray(UUID[]::new);
    return sql.list(Catalogue::read, GAMES + " where games.id = any($1)", array);
  }

  /** The page, and one game more if there is one. */
  Uni<List<PublicGame>> list(GameFilter filter) {
    Conditions conditions = filter.conditions();
    String page =
        "order by %s desc, games.id limit %s offset %s"
            .formatted(
                filter.order(),
                conditions.placeholder(filter.limit() + 1),
                conditions.placeholder(filter.offset()));
    return sql.list(Catalogue::read, GAMES + conditions.where() + page, conditions.arguments());
  }

  Uni<Void> hideReasoning(UUID id, boolean hidden) {
    return sql.run("update games set reasoning_hidden = $2 where id = $1", id, hidden);
  }

  private static PublicGame read(Row row) {
    UUID forkedGame = row.getUUID("forked_game");
    boolean hidden = AgentRenamed.hides(row.getString("name"));
    return new PublicGame(
        row.getUUID("id"),
        row.getString("name"),
        hidden ? null : row.getString("model_id"),
        row.getString("ruleset"),
        hidden ? PublicGame.HIDDEN_TITLE : row.getString("title"),
        row.getBoolean("human"),
        row.getBoolean("ranked"),
        row.getString("seed_hash"),
        forkedGame == null ? null : new ForkPoint(forkedGame, row.getInteger("forked_turn")),
        Sql.instant(row, "started_at"),
        row.getInteger("turn"),
        row.getInteger("floor"),
        row.getBoolean("reasoning_hidden"),
        readResult(row));
  }

  private static PublicGame.@Nullable Result readResult(Row row) {
    String ending = row.getString("ending");
    return ending == null
        ? null
        : new PublicGame.Result(
            Sql.instant(row, "finished_at"),
            Ending.valueOf(ending),
            row.getString("cause_of_death"),
            row.getInteger("score"),
            row.getString("seed"));
  }
}
