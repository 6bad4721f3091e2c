package dev.undercroft.spectator.catalogue;

import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.QUERY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.BOOLEAN;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.INTEGER;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.STRING;

import dev.undercroft.service.errors.Query;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/games")
@Tag(name = "Spectating")
public class GamesResource {
  private final Catalogue catalogue;
  private final GameLookup lookup;

  GamesResource(Catalogue catalogue, GameLookup lookup) {
    this.catalogue = catalogue;
    this.lookup = lookup;
  }

  @GET
  @Operation(operationId = "listPublicGames", summary = "Running and finished games, newest first")
  @Parameter(
      name = "status",
      in = QUERY,
      description =
          "`finished` stands for `completed` and `abandoned` together, in order of ending.",
      schema =
          @Schema(
              type = STRING,
              enumeration = {"in_progress", "completed", "abandoned", "finished"}))
  @Parameter(name = "agent", in = QUERY, schema = @Schema(type = STRING))
  @Parameter(
      name = "agentPrefix",
      in = QUERY,
      description = "The start of the agent's name, in any letter case.",
      schema = @Schema(type = STRING, maxLength = GameFilter.MAX_PREFIX))
  @Parameter(name = "modelId", in = QUERY, schema = @Schema(type = STRING))
  @Parameter(
      name = "ruleset",
      in = QUERY,
      description = "A name (`classic`) for every version, or one version (`classic@1`).",
      schema = @Schema(type = STRING))
  @Parameter(
      name = "track",
      in = QUERY,
      schema =
          @Schema(
              type = STRING,
              enumeration = {"guided", "plain", "bare"}))
  @Parameter(name = "ranked", in = QUERY, schema = @Schema(type = BOOLEAN))
  @Parameter(
      name = "trial",
      in = QUERY,
      description =
          "`true` for trials only, `false` for none, `any` for every game, or a family. Without this, `exam`, `contest` or `ruleset`, the only trials listed are those that exams are running now.",
      schema = @Schema(type = STRING))
  @Parameter(
      name = "exam",
      in = QUERY,
      description = "Only this exam's trials.",
      schema = @Schema(type = STRING, format = "uuid"))
  @Parameter(
      name = "contest",
      in = QUERY,
      description =
          "A contest's id for its games, `true` for those of any contest, or `false` for all other games. None is listed before its contest closes.",
      schema = @Schema(type = STRING))
  @Parameter(
      name = "limit",
      in = QUERY,
      schema =
          @Schema(
              type = INTEGER,
              minimum = "1",
              maximum = "" + GameFilter.MAX_LIMIT,
              defaultValue = "" + GameFilter.DEFAULT_LIMIT))
  @Parameter(
      name = "offset",
      in = QUERY,
      schema =
          @Schema(
              type = INTEGER,
              minimum = "0",
              maximum = "" + GameFilter.MAX_OFFSET,
              defaultValue = "0"))
  @APIResponse(responseCode = "200", description = "One page of games.")
  public Uni<PublicGameList> list(@Context HttpServerRequest request) {
    return catalogue.list(GameFilter.read(new Query(request)));
  }

  @GET
  @Path("{id}")
  @Operation(operationId = "getPublicGame", summary = "One game")
  @APIResponse(responseCode = "200", description = "The game.")
  @APIResponse(responseCode = "404", description = "No such game.")
  public Uni<PublicGame> one(@PathParam("id") String id) {
    return lookup.any(id);
  }
}
