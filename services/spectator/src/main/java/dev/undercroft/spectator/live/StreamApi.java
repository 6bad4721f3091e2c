package dev.undercroft.spectator.live;

import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.HEADER;
import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.QUERY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.BOOLEAN;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.INTEGER;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.STRING;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Describes {@link StreamRoutes} for the OpenAPI document. Nothing implements it. */
@Path("/api/games")
@Tag(name = "Spectating")
@Produces(MediaType.SERVER_SENT_EVENTS)
public interface StreamApi {
  String CALLS =
      """
      Also send a `call` event (a `CallEvent`) for each new call, misses included, before its \
      turns. It has no id, and is not sent again: a viewer that joins, resumes or is skipped ahead \
      gets earlier calls from `/api/games/{id}/calls`.\
      """;

  @GET
  @Path("{id}/stream")
  @Operation(
      operationId = "streamGame",
      summary = "Watch a game",
      description =
          """
          Server-sent events. `frame` (a `FrameEvent`) comes first and replaces the picture; it \
          comes again when a slow viewer is skipped ahead. `turn` (a `TurnEvent`) follows for each \
          turn. The id of both is their turn. `end` (an `EndEvent`) is last, and the stream closes. \
          A resumed stream starts with the next `turn`, or with a `frame` if more than 5,000 turns \
          were missed (fewer in a heavy game). A finished game gives its last `frame` and `end`.\
          """)
  @Parameter(
      name = "Last-Event-ID",
      in = HEADER,
      description = "Resume after this turn.",
      schema = @Schema(type = INTEGER, minimum = "0"))
  @Parameter(
      name = "after",
      in = QUERY,
      description = "The same as `Last-Event-ID`, which wins.",
      schema = @Schema(type = INTEGER, minimum = "0"))
  @Parameter(
      name = "calls",
      in = QUERY,
      description = CALLS,
      schema = @Schema(type = BOOLEAN, defaultValue = "false"))
  @APIResponse(responseCode = "200", description = "Server-sent events.")
  @APIResponse(responseCode = "404", description = "No such game.")
  String one(@PathParam("id") String id);

  @GET
  @Path("stream")
  @Operation(
      operationId = "streamGames",
      summary = "Many games on one connection",
      description =
          """
          The events of `/api/games/{id}/stream` for each game, told apart by `gameId`. Resume with \
          `ID:TURN`. An unknown game, or one that is too costly to open, gets one `missing` event (a \
          `MissingEvent`). The stream closes \
          when every game has ended.\
          """)
  @Parameter(
      name = "games",
      in = QUERY,
      required = true,
      description =
          "Up to "
              + StreamRoutes.MAX_GAMES
              + " game ids with commas between them. `ID:TURN` resumes a game after that turn.",
      schema = @Schema(type = STRING))
  @Parameter(
      name = "everyMs",
      in = QUERY,
      description =
          "Send whole frames alone, at most this often for each game, which suits small boards.",
      schema =
          @Schema(
              type = INTEGER,
              minimum = "" + StreamRoutes.MIN_EVERY_MILLIS,
              maximum = "" + StreamRoutes.MAX_EVERY_MILLIS))
  @Parameter(
      name = "smooth",
      in = QUERY,
      description = "The id of one listed game that gets every turn all the same.",
      schema = @Schema(type = STRING))
  @Parameter(
      name = "calls",
      in = QUERY,
      description = CALLS,
      schema = @Schema(type = BOOLEAN, defaultValue = "false"))
  @APIResponse(responseCode = "200", description = "Server-sent events.")
  String many();
}
