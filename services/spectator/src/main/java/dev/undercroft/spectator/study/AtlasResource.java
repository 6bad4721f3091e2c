package dev.undercroft.spectator.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.views.picture.Atlas;
import io.quarkus.runtime.Startup;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

/** The atlas that pages draw with. It is read at the start, so that a faulty one is told then. */
@Startup
@Path("/api/atlas")
public class AtlasResource {
  private final ObjectNode index;

  AtlasResource() {
    Atlas atlas = Atlas.configured();
    // One answer, so that a browser's cache cannot pair an old index with a new picture.
    index = atlas.json().put("png", atlas.png());
  }

  @GET
  @org.jboss.resteasy.reactive.Cache(maxAge = 300)
  @io.smallrye.common.annotation.NonBlocking
  public ObjectNode atlas() {
    return index;
  }
}
