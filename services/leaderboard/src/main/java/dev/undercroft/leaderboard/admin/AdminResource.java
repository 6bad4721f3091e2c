package dev.undercroft.leaderboard.admin;

import dev.undercroft.leaderboard.board.StoredEntry;
import dev.undercroft.service.errors.Ids;
import dev.undercroft.service.storage.Entities;
import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The gateway lets only admins through to here, and keeps the audit log. */
@Path("/api/admin/leaderboard")
@Tag(name = "Admin")
public class AdminResource {
  /** SQL, because a game's tallies change in the same transaction. A trial has none. */
  private static final String SET_EXCLUSION =
      """
      with trial as (
        update trials set exclusion = $2 where game_id = $1 and finished_at is not null
        returning entry_id)
      select entry_id from trial
      union all
      select entry from set_exclusion($1, $2) entry where entry is not null
      """;

  public record ExclusionRequest(@Schema(minLength = 1, maxLength = 500) String reason) {
    public ExclusionRequest {
      reason = reason.strip();
    }
  }

  record ResultExclusion(UUID gameId, UUID entryId, @Nullable String exclusion) {}

  public record VouchRequest(boolean vouched) {}

  record EntryVouch(UUID entryId, boolean vouched) {}

  private final Entities entities;
  private final Sql sql;
  private final Rebuilds rebuilds;

  AdminResource(Entities entities, Sql sql, Rebuilds rebuilds) {
    this.entities = entities;
    this.sql = sql;
    this.rebuilds = rebuilds;
  }

  @PUT
  @Path("games/{gameId}/exclusion")
  @Operation(
      operationId = "excludeResult",
      summary = "Stop counting a result, for a reason that shows on its entry")
  @APIResponse(responseCode = "200", description = "The result is excluded.")
  @APIResponse(responseCode = "404", description = "No such ranked game.")
  public Uni<ResultExclusion> exclude(@PathParam("gameId") String gameId, ExclusionRequest body) {
    return setExclusion(gameId, body.reason());
  }

  @DELETE
  @Path("games/{gameId}/exclusion")
  @Operation(operationId = "includeResult", summary = "Count an excluded result again")
  @APIResponse(responseCode = "200", description = "The result counts.")
  @APIResponse(responseCode = "404", description = "No such ranked game.")
  public Uni<ResultExclusion> include(@PathParam("gameId") String gameId) {
    return setExclusion(gameId, null);
  }

  @PUT
  @Path("entries/{entryId}/vouch")
  @Operation(
      operationId = "vouchForEntry",
      summary = "Vouch that an entry's model id is true, or withdraw that")
  @APIResponse(responseCode = "200", description = "The entry's new state.")
  @APIResponse(responseCode = "404", description = "No such entry.")
  public Uni<EntryVouch> vouch(@PathParam("entryId") String entryId, VouchRequest body) {
    UUID id = Ids.parse(entryId, "entry");
    return entities
        .change(() -> StoredEntry.withId(id).invoke(entry -> entry.vouched = body.vouched()))
        .replaceWith(new EntryVouch(id, body.vouched()));
  }

  @POST
  @Path("rebuild")
  @Operation(
      operationId = "rebuildLeaderboard",
      summary = "Count every entry's stored results again",
      description =
          "Answers when it is done, or after five seconds; the rest then goes on in the background.")
  @APIResponse(responseCode = "200", description = "How far it has come.")
  public Uni<Rebuilds.RebuildStatus> rebuild() {
    return rebuilds.begin();
  }

  @GET
  @Path("rebuild")
  @Operation(operationId = "getLeaderboardRebuild", summary = "How far a rebuild has come")
  @APIResponse(responseCode = "200", description = "None are pending when it is done.")
  public Uni<Rebuilds.RebuildStatus> rebuildStatus() {
    return rebuilds.status();
  }

  private Uni<ResultExclusion> setExclusion(String id, @Nullable String reason) {
    UUID gameId = Ids.parse(id, "ranked game");
    return sql.first(
            row -> new ResultExclusion(gameId, row.getUUID(0), reason),
            SET_EXCLUSION,
            gameId,
            reason)
        .map(exclusion -> exclusion.orElseThrow(() -> Ids.noSuch("ranked game")));
  }
}
