package dev.undercroft.spectator.study;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.views.picture.Atlas;
import io.quarkus.runtime.Startup;
import io.smallrye.common.annotation.NonBlocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.Cache;

/** The atlas that pages draw with. It is read at start-up, so that a faulty one fails early. */
@Startup
@Path("/api/atlas")
@Tag(name = "Spectating")
public class AtlasResource {
  /** Index and picture are one answer, so that a cache cannot pair an old one with a new one. */
  @Schema(name = "Atlas")
  public record AtlasWithPicture(
      @Schema(examples = "1") int formatVersion,
      @Schema(description = "The side of a cell in pixels.") int cell,
      @Schema(description = "The characters of the first cells, in reading order.") String glyphs,
      @Schema(description = "Each sprite's `[column, row]`, by its name.")
          Map<String, List<Integer>> sprites,
      @Schema(format = "byte") String png) {}

  private final AtlasWithPicture answer;

  AtlasResource(ObjectMapper json) {
    Atlas atlas = Atlas.configured();
    String png = Base64.getEncoder().encodeToString(atlas.png());
    answer = json.convertValue(atlas.json().put("png", png), AtlasWithPicture.class);
  }

  @GET
  @Cache(maxAge = 300)
  @NonBlocking
  @Operation(
      operationId = "getAtlas",
      summary = "The sprites and glyphs that this arena's boards are drawn with")
  @APIResponse(
      responseCode = "200",
      description = "The atlas, with any colour key already made clear.")
  public AtlasWithPicture atlas() {
    return answer;
  }
}
