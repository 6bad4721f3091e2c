package dev.undercroft.spectator.catalogue;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The gateway lets only admins through to here. */
@Path("/api/admin/spectator")
@Tag(name = "Admin")
public class ModerationResource {
  public record ReasoningVisibility(boolean hidden) {}

  private final Catalogue catalogue;
  private final GameLookup lookup;

  ModerationResource(Catalogue catalogue, GameLookup lookup) {
    this.catalogue = catalogue;
    this.lookup = lookup;
  }

  @PUT
  @Path("games/{id}/reasoning")
  @Operation(
      operationId = "hideReasoning",
      summary =
          "Hide a game's reasoning, calls' texts, model id and title from the public, or show them again",
      description =
          "The replay file keeps a pasted level's text, without which it could not be played again.")
  @APIResponse(responseCode = "200", description = "The game.")
  @APIResponse(responseCode = "404", description = "No such game.")
  public Uni<PublicGame> hideReasoning(@PathParam("id") String id, ReasoningVisibility body) {
    return lookup
        .any(id)
        .chain(game -> catalogue.hideReasoning(game.gameId(), body.hidden()))
        .chain(() -> lookup.any(id));
  }
}
