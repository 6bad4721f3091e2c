package dev.undercroft.spectator.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.JsonBodies;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;

/** The gateway lets only admins through to here. */
@Path("/api/admin/spectator")
public class ModerationResource {
  private final Catalogue catalogue;
  private final GameLookup lookup;

  ModerationResource(Catalogue catalogue, GameLookup lookup) {
    this.catalogue = catalogue;
    this.lookup = lookup;
  }

  @PUT
  @Path("games/{id}/reasoning")
  public Uni<ObjectNode> hideReasoning(String id, byte[] body) {
    JsonNode hidden = JsonBodies.object(body).path("hidden");
    if (!hidden.isBoolean()) {
      throw ApiError.invalid("hidden", "must be true or false");
    }
    return lookup
        .any(id)
        .chain(game -> catalogue.hideReasoning(game.id(), hidden.booleanValue()))
        .chain(() -> lookup.any(id))
        .map(PublicGame::json);
  }
}
