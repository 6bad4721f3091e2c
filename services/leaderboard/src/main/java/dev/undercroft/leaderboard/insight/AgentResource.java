package dev.undercroft.leaderboard.insight;

import dev.undercroft.leaderboard.board.Boards;
import dev.undercroft.leaderboard.board.Entries;
import dev.undercroft.leaderboard.board.RankedRulesets;
import dev.undercroft.leaderboard.board.Standing;
import dev.undercroft.leaderboard.export.Badge;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Query;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;

/** An agent by its public name, in any letter case. */
@Path("/api/agents/{name}")
public class AgentResource {
  record AgentView(String agent, List<Standing> entries) {}

  private final Entries entries;
  private final Boards boards;
  private final Profiles profiles;

  AgentResource(Entries entries, Boards boards, Profiles profiles) {
    this.entries = entries;
    this.boards = boards;
    this.profiles = profiles;
  }

  @GET
  public Uni<AgentView> agent(String name) {
    return standings(name)
        .map(
            standings -> {
              if (standings.isEmpty()) {
                throw ApiError.of(404, "No agent of that name has finished a ranked game.");
              }
              return new AgentView(standings.get(0).agent(), standings);
            });
  }

  /** A README may show it before the first game, so it is never a broken picture. */
  @GET
  @Path("badge.svg")
  public Uni<Response> badge(String name, HttpServerRequest request) {
    Optional<String> ruleset = new Query(request).text("ruleset");
    return standings(name)
        .map(
            standings ->
                standings.stream()
                    .filter(
                        standing ->
                            ruleset.isEmpty()
                                || RankedRulesets.means(ruleset.get(), standing.ruleset()))
                    .findFirst()
                    .map(Profiles::badge)
                    .orElseGet(() -> Badge.answer("undercroft", "no ranked games", false)));
  }

  private Uni<List<Standing>> standings(String name) {
    return entries.ofAgent(name).chain(own -> boards.work(() -> profiles.standings(own)));
  }
}
