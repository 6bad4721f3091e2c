package dev.undercroft.spectator.live;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

/** What this copy holds for its viewers. Tests read it to check that memory is released. */
@Path("/internal/stats")
public class StatsResource {
  private final Broadcasts broadcasts;

  StatsResource(Broadcasts broadcasts) {
    this.broadcasts = broadcasts;
  }

  @GET
  public Broadcasts.Load stats() {
    return broadcasts.load();
  }
}
