package dev.undercroft.sessions.models;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.service.errors.Query;
import dev.undercroft.sessions.RulesetCatalogue;
import dev.undercroft.sessions.SessionSettings;
import dev.undercroft.sessions.requests.Answers;
import dev.undercroft.views.guide.Guide;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The rules, as told to models. These routes need no key. */
@Path("/")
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
  public ObjectNode metadata(HttpServerRequest http) {
    String name = new Query(http).text("ruleset").orElse(null);
    ObjectNode metadata = Guide.metadata(rulesets.named(name));
    metadata.withObjectProperty("limits").put("timeoutSeconds", settings.timeout().toSeconds());
    return metadata;
  }

  @GET
  @Path("llms.txt")
  public Response guide() {
    return Response.ok(Guide.llmsTxt(rulesets.all(), publicUrl), Answers.TEXT).build();
  }
}
