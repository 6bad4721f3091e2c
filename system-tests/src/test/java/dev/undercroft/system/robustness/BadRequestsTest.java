package dev.undercroft.system.robustness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.cli.system.Waiting;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import dev.undercroft.system.access.ListedContests;
import dev.undercroft.system.access.Player;
import dev.undercroft.system.openapi.UndocumentedAnswer;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every route of the OpenAPI document, called by someone who may, with each parameter and field
 * spoiled in turn. The valid requests are those of system-tests/route-access.txt.
 */
@Tag("arena")
class BadRequestsTest {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private static final String SIGN_UP = "/api/admin/sign-up";
  private static final Duration A_HANG = Duration.ofSeconds(20);
  private static final Pattern INTERNALS =
      Pattern.compile("Exception\\b|\\bat [\\w.$]+\\(|java\\.lang|com\\.fasterxml|io\\.vertx");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
  private static Arena arena;
  private static Player player;
  private static Agent owner;
  private static Map<String, String> things;
  private static ListedContests contests;

  @BeforeAll
  static void makeThingsToSpoil() {
    arena = Arena.shared();
    player = Player.approved(arena);
    player.set("quota", Map.of("concurrent", 1000, "gamesPerDay", 10_000));
    owner = player.newAgent();
    contests = new ListedContests(arena::admin, owner);
    String ended = owner.start();
    owner.act(ended, Agent.WAIT).expect(200);
    owner.abandon(ended).expect(200);
    String exam = owner.startExam();
    String trial = owner.nextTrial(exam);
    owner.abandon(trial).expect(200);
    Arena.eventually(
        () -> {
          arena.http().get("/api/games/" + ended + "/replay").expect(200);
          arena.http().get("/api/games/" + trial + "/replay").expect(200);
          arena.http().get("/api/exams/" + exam).expect(200);
          arena.http().get("/api/agents/" + owner.name()).expect(200);
        });
    things =
        Map.of(
            "ended",
            ended,
            "exam",
            exam,
            "trial",
            trial,
            "name",
            owner.name(),
            "entry",
            arena
                .http()
                .get("/api/agents/" + owner.name())
                .json()
                .at("/entries/0/entryId")
                .asText(),
            "agent",
            player
                .createKey(Map.of("name", Arena.uniqueName("spare")))
                .expect(201)
                .json()
                .path("agentId")
                .asText(),
            "account",
            Player.waiting(arena).id());
  }

  @AfterAll
  static void tidyUp() {
    owner
        .http()
        .get("/api/agent/quota")
        .expect(200)
        .json()
        .path("openGames")
        .forEach(game -> owner.abandon(game.asText()));
  }

  static List<Route> routes() throws IOException {
    List<Route> routes =
        Route.allOf(arena.http().get("/agent-api-openapi.yaml").expect(200).bytes());
    assertThat(routes).hasSizeGreaterThan(50);
    return routes;
  }

  static Stream<Route> routesButSignUp() throws IOException {
    return routes().stream().filter(route -> !route.serves("PUT", SIGN_UP));
  }

  /** Some of these requests open the sign-up, which other tests expect to be closed. */
  @Test
  @Tag("alone")
  void norDoesABadChangeOfTheSignUp() throws IOException, InterruptedException {
    Route route =
        routes().stream().filter(one -> one.serves("PUT", SIGN_UP)).findAny().orElseThrow();
    try {
      noBadRequestGivesA500AHangOrAStackTrace(route);
    } finally {
      arena.admin().put(SIGN_UP, Map.of("open", false)).expect(200);
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("routesButSignUp")
  void noBadRequestGivesA500AHangOrAStackTrace(Route route)
      throws IOException, InterruptedException {
    Http caller = callerOf(route).within(A_HANG);
    List<String> faults = new ArrayList<>();
    for (Request request : validRequest(route).spoiled(route)) {
      try {
        faultIn(send(caller, route, request))
            .ifPresent(fault -> faults.add(request + " -> " + fault));
      } catch (IOException noAnswer) {
        faults.add(request + " -> " + noAnswer);
      }
    }
    assertThat(faults).as("%s", route).isEmpty();
  }

  /** All at once, because the spectator gives an unknown game a few seconds to arrive. */
  @Test
  void anIdThatNamesNothingIsNoFaultEither()
      throws IOException, InterruptedException, ExecutionException {
    List<Callable<Optional<String>>> calls = new ArrayList<>();
    for (Route route : routes()) {
      if (route.path().contains("{")) {
        Request request =
            new Request(
                PLACEHOLDER.matcher(route.path()).replaceAll(new UUID(0, 0).toString()),
                Map.of(),
                filled(validLine(route).group(3)));
        Http caller = callerOf(route).within(A_HANG);
        calls.add(() -> faultIn(send(caller, route, request)).map(fault -> route + " -> " + fault));
      }
    }
    ExecutorService threads = Executors.newFixedThreadPool(16);
    try {
      for (Future<Optional<String>> fault : threads.invokeAll(calls)) {
        assertThat(fault.get()).isEmpty();
      }
    } finally {
      threads.shutdownNow();
    }
  }

  private static Http callerOf(Route route) {
    if (route.path().matches("/api/(admin|organiser)/.*")) {
      return arena.admin();
    }
    if (route.serves("DELETE", "/api/account")) {
      return Player.waiting(arena).http();
    }
    return route.path().startsWith("/api/account") ? player.http() : owner.http();
  }

  private static Request validRequest(Route route) throws IOException {
    Matcher valid = validLine(route);
    return new Request(filled(valid.group(2)), Map.of(), filled(valid.group(3)));
  }

  /** Its groups are the method, the address and the body. */
  private static Matcher validLine(Route route) throws IOException {
    Pattern line = Pattern.compile("[\\d ]+[a-z_+ ]+([A-Z]+) +(\\S+) *(.*)");
    return Files.readAllLines(Installation.current().resolve("system-tests/route-access.txt"))
        .stream()
        .map(line::matcher)
        .filter(found -> found.matches() && route.serves(found.group(1), found.group(2)))
        .findFirst()
        .orElseThrow(() -> new AssertionError("route-access.txt has no " + route));
  }

  private static String filled(String text) {
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            found ->
                switch (found.group(1)) {
                  case "game" -> owner.start();
                  case "call" -> "0";
                  case "key" ->
                      player
                          .createKey(Map.of("name", owner.name()))
                          .expect(201)
                          .json()
                          .path("keyId")
                          .asText();
                  default ->
                      contests.has(found.group(1))
                          ? contests.get(found.group(1))
                          : things.getOrDefault(found.group(1), Arena.uniqueName("fresh"));
                });
  }

  /** Waits out a rate limit, whose 429 would hide what the route does with the request. */
  private static HttpResponse<InputStream> send(Http caller, Route route, Request request)
      throws IOException, InterruptedException {
    HttpRequest.Builder builder =
        caller
            .request(request.target())
            .method(route.method(), BodyPublishers.ofString(request.body()));
    request.headers().forEach(builder::header);
    HttpResponse<InputStream> answer = CLIENT.send(builder.build(), BodyHandlers.ofInputStream());
    if (answer.statusCode() == 429
        && answer.headers().firstValueAsLong("Retry-After").orElse(0) == 1) {
      answer.body().close();
      Waiting.sleep(Duration.ofSeconds(1));
      return CLIENT.send(builder.build(), BodyHandlers.ofInputStream());
    }
    return answer;
  }

  private static Optional<String> faultIn(HttpResponse<InputStream> answer) throws IOException {
    try (InputStream body = answer.body()) {
      String type = answer.headers().firstValue("Content-Type").orElse("");
      byte[] bytes = type.startsWith("text/event-stream") ? new byte[0] : body.readAllBytes();
      String text = new String(bytes, UTF_8);
      int status = answer.statusCode();
      boolean sound =
          status < 300
              || (status >= 400
                  && status < 500
                  && type.startsWith("application/json")
                  && new ObjectMapper().readTree(text).path("error").isTextual()
                  && !INTERNALS.matcher(text).find());
      if (!sound) {
        return Optional.of(status + " " + text);
      }
      arena.validator().validate(answer, bytes);
      return Optional.empty();
    } catch (UndocumentedAnswer e) {
      return Optional.of(e.getMessage());
    }
  }
}
