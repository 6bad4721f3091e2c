package dev.undercroft.sessions.models;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.eclipse.microprofile.openapi.annotations.enums.ParameterIn.QUERY;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.STRING;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Track;
import dev.undercroft.service.errors.Query;
import dev.undercroft.sessions.RulesetCatalogue;
import dev.undercroft.sessions.SessionSettings;
import dev.undercroft.sessions.exams.TrialFamily;
import dev.undercroft.sessions.requests.Answers;
import dev.undercroft.views.guide.Guide;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The rules, as told to models. These routes need no key. */
@Path("/")
@Tag(name = "Models")
public class GuideResource {
  private final RulesetCatalogue rulesets;
  private final SessionSettings settings;
  private final String publicUrl;

  GuideResource(
      RulesetCatalogue rulesets,
      SessionSettings settings,
      @ConfigProperty(name = "undercroft.public-url") String publicUrl) {
    this.rulesets = rulesets;
    this.settings = settings;
    this.publicUrl = publicUrl;
  }

  @GET
  @Path("api/agent/metadata")
  @Operation(
      operationId = "getMetadata",
      summary = "The rules of a ruleset, enough for a model to play well")
  @Parameter(
      name = "ruleset",
      in = QUERY,
      schema = @Schema(type = STRING, defaultValue = "classic"))
  @Parameter(
      name = "track",
      in = QUERY,
      schema =
          @Schema(
              type = STRING,
              enumeration = {"guided", "plain", "bare"},
              defaultValue = "guided"))
  @APIResponse(
      responseCode = "200",
      description = "The rules, generated from the ruleset. `/llms.txt` says the same as text.",
      content =
          @Content(
              mediaType = APPLICATION_JSON,
              schema = @Schema(implementation = MetadataSchema.class)))
  @APIResponse(responseCode = "400", description = "No such ruleset or track.")
  public ObjectNode metadata(@Context HttpServerRequest http) {
    var query = new Query(http);
    String name = query.text("ruleset").orElse(null);
    Track track = query.choice("track", Track.values()).orElse(Track.GUIDED);
    Ruleset ruleset = rulesets.named(name);
    ObjectNode metadata = Guide.metadata(ruleset, track);
    if (ruleset.holdsTrials()) {
      metadata.putPOJO("families", TrialFamily.all());
    }
    metadata.withObjectProperty("limits").put("timeoutSeconds", settings.timeout().toSeconds());
    return metadata;
  }

  @GET
  @Path("llms.txt")
  @Operation(hidden = true)
  public Response guide() {
    List<Ruleset> told =
        Stream.concat(rulesets.all().stream(), Stream.of(Rulesets.trials())).toList();
    return Response.ok(Guide.llmsTxt(told, publicUrl), Answers.TEXT).build();
  }
}
