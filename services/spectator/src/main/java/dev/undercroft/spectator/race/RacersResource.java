package dev.undercroft.spectator.race;

import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.QUERY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.BOOLEAN;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.STRING;

import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Query;
import dev.undercroft.spectator.catalogue.GameLookup;
import dev.undercroft.spectator.catalogue.PublicGameList;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.Arrays;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** What a race needs of one game: its frames at some turns, and the games that it could race. */
@Path("/api/games")
@Tag(name = "Spectating")
@Produces(MediaType.APPLICATION_JSON)
public class RacersResource {
  private final GameLookup lookup;
  private final Samples samples;
  private final SharedDungeons dungeons;

  RacersResource(GameLookup lookup, Samples samples, SharedDungeons dungeons) {
    this.lookup = lookup;
    this.samples = samples;
    this.dungeons = dungeons;
  }

  @GET
  @Path("{id}/samples")
  @Operation(
      operationId = "getSamples",
      summary = "A game's frames at chosen turns, as its player saw them",
      description = "Each sample's change follows the sample before, or the whole frame.")
  @Parameter(
      name = "turns",
      in = QUERY,
      description =
          "Up to "
              + Samples.MAX_TURNS
              + " turns, separated by commas. Past the last turn means the last turn.",
      schema = @Schema(type = STRING, defaultValue = "0"))
  @Parameter(
      name = "par",
      in = QUERY,
      description = "Sample par's game in this game's dungeon. Only for a finished game.",
      schema = @Schema(type = BOOLEAN, defaultValue = "false"))
  @APIResponse(
      responseCode = "200",
      description = "The samples, in the order of their turns.",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = Samples.SamplePage.class)))
  @APIResponse(responseCode = "404", description = "No such game.")
  @APIResponse(responseCode = "409", description = "`par` was asked of a running game.")
  public Uni<byte[]> samples(@PathParam("id") String id, @Context HttpServerRequest request) {
    Query query = new Query(request);
    List<Integer> turns = readTurns(query.text("turns").orElse("0"));
    boolean par = query.flag("par").orElse(false);
    RequestCost cost = RequestCost.of(request);
    return (par ? lookup.finished(id) : lookup.any(id))
        .chain(game -> samples.of(game, par, turns, cost));
  }

  @GET
  @Path("{id}/rivals")
  @Operation(operationId = "listRivals", summary = "Other finished games of a game's dungeon")
  @APIResponse(responseCode = "200", description = "The best " + SharedDungeons.MAX_RIVALS + ".")
  @APIResponse(responseCode = "404", description = "No such game.")
  @APIResponse(responseCode = "409", description = "The game is still running.")
  public Uni<PublicGameList> rivals(
      @PathParam("id") String id, @Context HttpServerRequest request) {
    RequestCost cost = RequestCost.of(request);
    int most = SharedDungeons.MAX_RIVALS;
    return lookup
        .finished(id)
        .chain(game -> dungeons.rivalsOf(game, most + 1, cost))
        .map(games -> new PublicGameList(games.stream().limit(most).toList(), games.size() > most));
  }

  private static List<Integer> readTurns(String list) {
    String[] turns = list.split(",", -1);
    if (turns.length > Samples.MAX_TURNS) {
      throw ApiError.invalid("turns", "must list at most " + Samples.MAX_TURNS + " turns");
    }
    return Arrays.stream(turns)
        .map(turn -> Query.number("turns", turn, 0, Integer.MAX_VALUE))
        .toList();
  }
}
