package dev.undercroft.cli.stack;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.home.LocalArena;
import dev.undercroft.cli.home.Secrets;
import dev.undercroft.cli.home.StackState;
import dev.undercroft.cli.home.StackState.Child;
import dev.undercroft.cli.parts.Address;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.parts.Database;
import dev.undercroft.cli.parts.Kafka;
import dev.undercroft.cli.parts.Keycloak;
import dev.undercroft.cli.parts.Postgres;
import dev.undercroft.cli.parts.Topology;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.system.Ports;
import dev.undercroft.cli.system.Waiting;
import dev.undercroft.engine.BadInput;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** The arena that runs on a home, as its operator reaches it: each part, and the admin routes. */
public class RunningStack extends LocalArena {
  public static final String ORGANISERS_CONTESTS = "/api/organiser/contests";

  private static final int TOKEN_TRIES = 20;

  /** Long enough for any part to restart on a busy machine. */
  public static final Duration PATIENCE = Duration.ofMinutes(3);

  private String token = "";

  /**
   * A token holds only for the public address that issued it, which the next {@code up} may change.
   */
  private String tokenIssuer = "";

  private long tokenGoodUntil = System.nanoTime();

  public RunningStack(Home home) {
    super(home);
  }

  /** The arena of UNDERCROFT_HOME, or one line that says how to start it. */
  public static RunningStack find() {
    return new RunningStack(LocalArena.find().home());
  }

  /** Requests through the gateway, as the command's service account, which has the admin role. */
  public Http admin() {
    return http().bearer(adminToken());
  }

  /** Requests straight to one part, with the gateway's secret. */
  public Http direct(String part) {
    return Http.at(url(part)).header(App.SECRET_HEADER, home().secrets().get(Secrets.GATEWAY));
  }

  public String url(String part) {
    return part.equals(App.GATEWAY)
        ? localUrl()
        : "http://" + Ports.LOOPBACK + ":" + child(part).port();
  }

  public Database database() {
    return new Database(home().secrets(), child(Postgres.NAME).port());
  }

  /** Kafka's bootstrap server. */
  public String kafka() {
    return Ports.LOOPBACK + ":" + child(Kafka.NAME).port();
  }

  /** Makes a key from the fields of {@code POST /api/admin/keys}. */
  public String createKey(Map<String, ?> fields) {
    return admin().post("/api/admin/keys", fields).accepted().json().path("key").asText();
  }

  /** Waits for Keycloak if it is still starting. */
  public synchronized String adminToken() {
    if (System.nanoTime() - tokenGoodUntil >= 0 || !tokenIssuer.equals(url())) {
      awaitUp(Keycloak.NAME);
      Answer answer = requestToken();
      // After PostgreSQL has restarted, each of Keycloak's dead connections fails one request.
      for (int tries = 1; tries < TOKEN_TRIES && answer.status() >= 500; tries++) {
        Waiting.sleep(Duration.ofMillis(250));
        answer = requestToken();
      }
      answer.expect(200);
      token = answer.json().path("access_token").asText();
      tokenIssuer = url();
      Duration life = Duration.ofSeconds(answer.json().path("expires_in").asLong());
      tokenGoodUntil = System.nanoTime() + life.dividedBy(2).toNanos();
    }
    return token;
  }

  private Answer requestToken() {
    return Http.at(Keycloak.url(child(Keycloak.NAME).port()))
        .header("Content-Type", "application/x-www-form-urlencoded")
        .post(
            Keycloak.REALM_PATH + "/protocol/openid-connect/token",
            "grant_type=client_credentials&client_id=undercroft-cli&client_secret="
                + home().secrets().get(Secrets.KEYCLOAK_CLI));
  }

  public List<String> parts() {
    return List.copyOf(state().children().keySet());
  }

  /** Such as sessions and sessions-2. */
  public List<String> copiesOf(String kind) {
    return parts().stream().filter(part -> Topology.kindOf(part).equals(kind)).toList();
  }

  public long pid(String part) {
    return child(part).pid();
  }

  public boolean isUp(String part) {
    Child child = child(part);
    return child.ready() && home().runs(child.pid());
  }

  public void awaitUp(String part) {
    if (!Waiting.until(PATIENCE, () -> isUp(part))) {
      throw new Failure(part + " is not up: see `undercroft logs " + part + "`");
    }
  }

  public void awaitAll() {
    parts().forEach(this::awaitUp);
  }

  /**
   * The parts as the supervisor laid them out. One that was left out gets a port that is closed.
   */
  public Topology topology() {
    StackState state = state();
    URI local = URI.create(state.localUrl());
    return new Topology(
        home(),
        new Address(local.getHost(), local.getPort(), state.url()),
        Math.max(1, copiesOf(App.SESSIONS).size()),
        part -> state.children().containsKey(part) ? child(part).port() : Ports.free());
  }

  private Child child(String part) {
    Child child = state().children().get(part);
    if (child == null) {
      throw new BadInput("this arena runs without " + part);
    }
    return child;
  }
}
