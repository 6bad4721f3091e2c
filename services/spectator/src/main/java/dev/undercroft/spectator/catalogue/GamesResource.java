package dev.undercroft.spectator.catalogue;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.service.errors.Query;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;

@Path("/api/games")
public class GamesResource {
  private final Catalogue catalogue;
  private final GameLookup lookup;

  GamesResource(Catalogue catalogue, GameLookup lookup) {
    this.catalogue = catalogue;
    this.lookup = lookup;
  }

  @GET
  public Uni<ObjectNode> list(HttpServerRequest request) {
    GameFilter filter = GameFilter.read(new Query(request));
    return catalogue.list(filter).map(games -> page(games, filter.limit()));
  }

  @GET
  @Path("{id}")
  public Uni<ObjectNode> one(String id) {
    return lookup.any(id).map(PublicGame::json);
  }

  private static ObjectNode page(List<PublicGame> games, int limit) {
    ObjectNode page = JsonNodeFactory.instance.objectNode();
    ArrayNode rows = page.putArray("games");
    games.stream().limit(limit).forEach(game -> rows.add(game.json()));
    return page.put("hasMore", games.size() > limit);
  }
}
