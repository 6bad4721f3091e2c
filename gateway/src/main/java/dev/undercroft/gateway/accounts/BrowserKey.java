package dev.undercroft.gateway.accounts;

import dev.undercroft.gateway.keys.KeySecret;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.UUID;

/** A short-lived key with which a guest or a signed-in person plays in the browser. */
public record BrowserKey(String key, String agent, Instant expiresAt) {
  public static Uni<Long> dropAllOf(UUID accountId) {
    return Key.delete(
        "expiresAt is not null and agent in (from Agent g where g.account.id = ?1)", accountId);
  }

  /** Stores a new key of the agent. Only a person's are ranked. */
  public static Uni<BrowserKey> issue(Agent agent, Duration life) {
    String secret = KeySecret.generate();
    Instant expiresAt = Instant.now().plus(life).truncatedTo(ChronoUnit.SECONDS);
    Key key = Key.of(agent, secret);
    key.practice = !agent.human;
    key.expiresAt = expiresAt;
    return key.persist().replaceWith(new BrowserKey(secret, agent.publicName(), expiresAt));
  }
}
