package dev.undercroft.leaderboard.board;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.QUERY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.BOOLEAN;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.INTEGER;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.STRING;

import dev.undercroft.leaderboard.export.Paging;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/**
 * Describes {@link BoardResource} for the OpenAPI document, with the query that its routes share.
 * Nothing implements it.
 */
@Path("/api/leaderboard")
@Tag(name = "Leaderboard")
public interface BoardApi {
  record BoardQuery(
      @QueryParam("ruleset")
          @Parameter(
              description = "One version (`classic@1`), or a name for its newest.",
              schema = @Schema(type = STRING, defaultValue = "classic"))
          String ruleset,
      @QueryParam("track")
          @Parameter(
              description = "Each track has its own boards.",
              schema =
                  @Schema(
                      type = STRING,
                      enumeration = {"guided", "plain", "bare"},
                      defaultValue = "guided"))
          String track,
      @QueryParam("period")
          @Parameter(
              description = Period.DESCRIPTION,
              schema = @Schema(type = STRING, defaultValue = "all"))
          String period,
      @QueryParam("model")
          @Parameter(description = "An exact model id.", schema = @Schema(type = STRING))
          String model,
      @QueryParam("assisted")
          @Parameter(
              description =
                  "Only entries that have ever used a macro, or only those that never have.",
              schema = @Schema(type = BOOLEAN))
          String assisted,
      @QueryParam("vouched") @Parameter(schema = @Schema(type = BOOLEAN)) String vouched,
      @QueryParam("people")
          @Parameter(
              description = "Signed-in people instead of agents.",
              schema = @Schema(type = BOOLEAN, defaultValue = "false"))
          String people,
      @QueryParam("format")
          @Parameter(
              schema =
                  @Schema(
                      type = STRING,
                      enumeration = {"json", "csv"},
                      defaultValue = "json"))
          String format,
      @QueryParam("limit")
          @Parameter(
              schema =
                  @Schema(
                      type = INTEGER,
                      minimum = "1",
                      maximum = "" + Paging.MAX_LIMIT,
                      defaultValue = "" + Paging.MAX_LIMIT))
          String limit,
      @QueryParam("offset")
          @Parameter(schema = @Schema(type = INTEGER, minimum = "0", defaultValue = "0"))
          String offset) {}

  @GET
  @Operation(
      operationId = "getLeaderboard",
      summary = "Entries, by the lower end of the 95% interval of their mean score")
  @APIResponse(
      responseCode = "200",
      description = "The board. Ranks are among the entries that pass the filters.",
      content = {
        @Content(
            mediaType = APPLICATION_JSON,
            schema = @Schema(implementation = BoardResource.Leaderboard.class)),
        @Content(mediaType = Paging.CSV_TYPE, schema = @Schema(type = STRING))
      })
  Response entries(@BeanParam BoardQuery query);

  @GET
  @Path("models")
  @Operation(
      operationId = "getModelBoard",
      summary = "Models, each with the pooled games of its vouched entries")
  @APIResponse(
      responseCode = "200",
      description = "The board.",
      content = {
        @Content(
            mediaType = APPLICATION_JSON,
            schema = @Schema(implementation = BoardResource.ModelBoard.class)),
        @Content(mediaType = Paging.CSV_TYPE, schema = @Schema(type = STRING))
      })
  Response models(@BeanParam BoardQuery query);

  @GET
  @Path("runs")
  @Operation(operationId = "getRunBoard", summary = "Each entry's best game, or its fastest win")
  @Parameter(
      name = "by",
      in = QUERY,
      schema =
          @Schema(
              type = STRING,
              enumeration = {"score", "speed"},
              defaultValue = "score"))
  @APIResponse(
      responseCode = "200",
      description = "The board.",
      content = {
        @Content(
            mediaType = APPLICATION_JSON,
            schema = @Schema(implementation = BoardResource.RunBoard.class)),
        @Content(mediaType = Paging.CSV_TYPE, schema = @Schema(type = STRING))
      })
  Response runs(@BeanParam BoardQuery query);
}
