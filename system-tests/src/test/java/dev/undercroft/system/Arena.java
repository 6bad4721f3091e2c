package dev.undercroft.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.cli.checks.TestStack;
import dev.undercroft.cli.harness.ExtraCopy;
import dev.undercroft.cli.harness.Faults;
import dev.undercroft.cli.harness.Finished;
import dev.undercroft.cli.harness.Launcher;
import dev.undercroft.cli.harness.ScratchHome;
import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Http;
import dev.undercroft.system.openapi.AnswerValidator;
import dev.undercroft.system.openapi.UndocumentedAnswer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;

/**
 * The one stack of a test run. With {@code UNDERCROFT_TEST_HOME} set, it is that home's, started if
 * need be and left running; without, it is a temporary one.
 */
public final class Arena extends RunningStack {
  private static Arena shared;
  private static String failedStart;

  private final AnswerValidator validator;

  private Arena(Home home) {
    super(home);
    validator = AnswerValidator.forDocumentOf(super.http());
  }

  /** Returns when every part is up, so a test does not inherit the last one's fault. */
  public static synchronized Arena shared() {
    if (System.getProperty("excludedGroups", "").contains("arena")) {
      throw new IllegalStateException("a test that uses the arena needs @Tag(\"arena\")");
    }
    if (failedStart != null) {
      throw new IllegalStateException("the arena did not start: " + failedStart);
    }
    if (shared == null) {
      String chosen = System.getenv().getOrDefault(TestStack.HOME, "");
      Home home = chosen.isEmpty() ? new ScratchHome().home() : new Home(Path.of(chosen));
      try {
        shared = new Arena(TestStack.on(home).home());
      } catch (RuntimeException e) {
        failedStart = e.toString();
        throw e;
      }
    }
    shared.awaitAll();
    return shared;
  }

  /**
   * Runs the assertions until they hold; any exception but an undocumented answer means "not yet".
   */
  public static void eventually(ThrowingRunnable assertions) {
    Awaitility.await()
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(100))
        .atMost(Duration.ofMinutes(2))
        .ignoreExceptionsMatching(thrown -> !(thrown instanceof UndocumentedAnswer))
        .untilAsserted(assertions);
  }

  public static String uniqueName(String prefix) {
    return prefix + "-" + UUID.randomUUID().toString().substring(0, 6);
  }

  /** A new agent whose quotas are out of the way. */
  public Agent agent(String prefix) {
    return agent(prefix, Map.of("gamesPerDay", 100_000, "concurrent", 1000));
  }

  /** A new agent with the default quotas, and any fields of {@code POST /api/admin/keys}. */
  public Agent agent(String prefix, Map<String, ?> fields) {
    Map<String, Object> request = new HashMap<>(fields);
    String name = uniqueName(prefix);
    request.put("name", name);
    String key = createKey(request);
    return new Agent(name, key, http().bearer(key));
  }

  /** The owner of a game at one copy of sessions, as the gateway would present it there. */
  public Agent bypassingGateway(Agent owner, String gameId, String copy) {
    String caller =
        (String)
            sql(
                    "sessions",
"""
select json_build_object('accountId', account_id, 'agentId', agent_id, 'agent', agent)::text as caller
from game where id = ?::uuid
""",
                    gameId)
                .get(0)
                .get("caller");
    String header = Base64.getUrlEncoder().encodeToString(caller.getBytes(UTF_8));
    return new Agent(owner.name(), owner.key(), direct(copy).header("X-Undercroft-Caller", header));
  }

  /** Every answer is validated against the OpenAPI document that the arena serves. */
  @Override
  public Http http() {
    return validator.validating(super.http());
  }

  @Override
  public Http direct(String part) {
    return validator.validating(super.direct(part));
  }

  public AnswerValidator validator() {
    return validator;
  }

  public Faults faults() {
    return new Faults(this);
  }

  /** Runs a statement in a part's schema, and gives its rows, if any. */
  public List<Map<String, Object>> sql(String role, String statement, Object... parameters) {
    return database().query(role, statement, parameters);
  }

  /** Runs {@code ./undercroft} on this home. */
  public Finished undercroft(String... arguments) {
    return new Launcher(home(), Map.of("UNDERCROFT_NO_BUILD", "1")).run(arguments);
  }

  public ExtraCopy extraCopy(String kind, Map<String, String> settings) {
    Map<String, String> all = new HashMap<>(TestStack.settings());
    all.putAll(settings);
    return new ExtraCopy(this, kind, all);
  }
}
