package dev.undercroft.system;

import dev.undercroft.cli.system.Http;
import java.util.List;

/** The parts' health, as the System tab gets it. */
public final class Parts {
  private Parts() {}

  /** The parts with a copy that is down. */
  public static List<String> downAs(Http admin) {
    return admin
        .get("/api/admin/system")
        .expect(200)
        .json()
        .path("parts")
        .valueStream()
        .filter(part -> part.path("up").asInt() < part.path("copies").asInt())
        .map(part -> part.path("name").asText())
        .toList();
  }
}
