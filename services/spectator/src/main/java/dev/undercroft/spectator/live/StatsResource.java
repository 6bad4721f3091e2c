package dev.undercroft.spectator.live;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

/** Figures for the admin's live view. */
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
