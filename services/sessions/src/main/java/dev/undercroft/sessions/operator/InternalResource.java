package dev.undercroft.sessions.operator;

import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Query;
import dev.undercroft.sessions.dungeons.Stock;
import dev.undercroft.sessions.games.GameIds;
import dev.undercroft.sessions.games.GameLists;
import dev.undercroft.sessions.play.LiveGames;
import dev.undercroft.sessions.play.Timeouts;
import dev.undercroft.sessions.turnlog.GroupCommit;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;

/** What the gateway asks for its quota ledger and its view of the system. */
@Path("/internal")
public class InternalResource {
  private static final Pattern COMMA = Pattern.compile(",");

  private final GameLists lists;
  private final LiveGames games;
  private final Stock stock;
  private final Timeouts timeouts;
  private final GroupCommit commits;

  public record OpenGames(List<UUID> open) {}

  /**
   * The state of play.
   *
   * @param turns how many this copy has played since it started
   * @param stock how many dungeons are ready
   */
  public record Stats(long openGames, long turns, int stock, Map<String, Integer> stockByRuleset) {}

  InternalResource(
      GameLists lists, LiveGames games, Stock stock, Timeouts timeouts, GroupCommit commits) {
    this.commits = commits;
    this.timeouts = timeouts;
    this.games = games;
    this.lists = lists;
    this.stock = stock;
  }

  @GET
  @Path("open-games")
  public Uni<OpenGames> openGames(HttpServerRequest http) {
    List<UUID> ids =
        new Query(http)
            .text("ids").stream().flatMap(COMMA::splitAsStream).map(GameIds::parse).toList();
    return lists.stillOpen(ids).map(OpenGames::new);
  }

  /** It fails while no turn can be stored, so that time is down for health and for deadlines. */
  @PUT
  @Path("pulse")
  public Uni<Void> pulse() {
    if (!commits.isStoring()) {
      throw ApiError.unavailable("No turn can be stored just now.");
    }
    return timeouts.recordHeartbeat();
  }

  @GET
  @Path("stats")
  public Uni<Stats> stats() {
    return Uni.combine().all().unis(lists.countOpen(), stock.count()).with(this::sumUp);
  }

  private Stats sumUp(long openGames, Map<String, Integer> ready) {
    int total = ready.values().stream().mapToInt(Integer::intValue).sum();
    return new Stats(openGames, games.turnsPlayed(), total, ready);
  }
}
