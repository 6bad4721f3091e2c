package dev.undercroft.cli.stack;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.home.Secrets;
import java.util.Map;
import java.util.Optional;

/** The keys that a home keeps for itself: the operator's, and those of the demo's bots. */
final class OwnKeys {
  private static final int NO_REAL_LIMIT = 1_000_000;

  private final Secrets secrets;
  private final RunningStack stack;

  OwnKeys(Home home) {
    this.secrets = home.secrets();
    this.stack = new RunningStack(home);
  }

  /** Whether the agent's stored key exists and has not been revoked. */
  boolean has(String agent) {
    Optional<String> key = secrets.find(Secrets.keyOf(agent));
    return key.isPresent()
        && stack.http().bearer(key.get()).get("/api/agent/quota").status() != 401;
  }

  String operator() {
    return obtain(Secrets.OPERATOR, Map.of("name", Secrets.OPERATOR));
  }

  String demo(String agent) {
    return obtain(agent, Map.of("name", agent, "gamesPerDay", NO_REAL_LIMIT, "concurrent", 20));
  }

  private synchronized String obtain(String agent, Map<String, Object> request) {
    String name = Secrets.keyOf(agent);
    return has(agent) ? secrets.get(name) : secrets.put(name, stack.createKey(request));
  }
}
