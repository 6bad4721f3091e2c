package dev.undercroft.system.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.properties.HasAnnotations;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import dev.undercroft.system.Together;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Calls every route as every kind of caller. The expected statuses are in
 * system-tests/route-access.txt. The served document takes its routes' security from the gateway's
 * route table.
 */
@Tag("arena")
class RouteAccessTest {
  private static final List<String> CALLERS =
      List.of("anonymous", "guest", "pending key", "another's key", "owner", "player", "admin");
  private static final Set<String> METHODS = Set.of("GET", "POST", "PUT", "PATCH", "DELETE");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

  record Line(List<Integer> statuses, String method, String path, String body) {
    /**
     * Refused reads are made together, because the spectator waits before some refusals. Others
     * take turns, since the callers share an address, and so its few places for GIFs.
     */
    List<Answer> answers(int count, IntFunction<Answer> ask) {
      return method.equals("GET") && !statuses.contains(200)
          ? Together.run(count, ask)
          : IntStream.range(0, count).mapToObj(ask).toList();
    }

    List<String> securitySchemes() {
      if (statuses.get(CALLERS.indexOf("anonymous")) != 401) {
        return List.of();
      }
      return List.of(statuses.get(CALLERS.indexOf("owner")) == 401 ? "signIn" : "key");
    }

    static Line parse(String text) {
      List<String> words = List.of(text.strip().split(" +", -1));
      int callers = CALLERS.size();
      // Past the cost and the budgets.
      int method = callers + 2;
      return new Line(
          words.subList(0, callers).stream().map(Integer::valueOf).toList(),
          words.get(method),
          words.get(method + 1),
          words.size() > method + 2 ? words.get(method + 2) : "");
    }
  }

  private final Arena arena = Arena.shared();

  @Test
  void theListHasEveryRouteOfTheDocumentAndOfTheCode() throws IOException {
    Set<String> listed =
        lines().stream().map(line -> route(line.method(), line.path())).collect(Collectors.toSet());
    assertThat(documented().keySet()).hasSizeGreaterThan(50).isSubsetOf(listed);
    assertThat(coded()).hasSizeGreaterThan(50).isSubsetOf(listed);
  }

  @Test
  void theDocumentAsksForTheCredentialsThatTheListNeeds() throws IOException {
    Map<String, JsonNode> documented = documented();
    assertThat(lines())
        .filteredOn(line -> line.path().startsWith("/api/"))
        .isNotEmpty()
        .allSatisfy(
            line -> {
              String route = route(line.method(), line.path());
              assertThat(documented).containsKey(route);
              assertThat(documented.get(route).at("/security/0").fieldNames())
                  .toIterable()
                  .as(route)
                  .containsExactlyElementsOf(line.securitySchemes());
            });
  }

  @Test
  void everyRouteAnswersEveryCallerAsTheListSays() throws IOException {
    Player player = Player.approved(arena);
    player.set("quota", Map.of("concurrent", 100));
    Agent owner = player.newAgent();
    String guestKey = arena.http().post("/api/guests", "").expect(201).json().path("key").asText();
    Player admin = Player.admin(arena);
    List<Http> callers =
        List.of(
            arena.http(),
            arena.http().bearer(guestKey),
            arena.agent("pending", Map.of("pending", true)).http(),
            arena.agent("other").http(),
            owner.http(),
            player.http(),
            admin.http());
    Map<String, String> lasting = things(player, owner);
    var contests = new ListedContests(admin::http, owner);
    var softly = new SoftAssertions();
    for (Line line : lines()) {
      String path =
          fill(
              line.path(),
              name ->
                  switch (name) {
                    case "game" -> owner.start();
                    case "call" -> "0";
                    case "suite" -> "classic-10";
                    case "key" ->
                        player
                            .createKey(Map.of("name", owner.name()))
                            .expect(201)
                            .json()
                            .path("keyId")
                            .asText();
                    default -> contests.has(name) ? contests.get(name) : lasting.get(name);
                  });
      IntFunction<Answer> ask =
          caller ->
              callers
                  .get(caller)
                  .send(line.method(), path, fill(line.body(), fresh -> Arena.uniqueName("fresh")));
      List<Answer> answers = line.answers(callers.size(), ask);
      for (int i = 0; i < callers.size(); i++) {
        Answer answer = answers.get(i);
        softly
            .assertThat(answer.status())
            .as("%s: %s", CALLERS.get(i), answer)
            .isEqualTo(line.statuses().get(i));
        if (answer.status() >= 400) {
          softly.assertThat(answer.json().path("error").asText()).as("%s", answer).isNotEmpty();
        }
        if (i == 0) {
          softly.assertThat(answer.text()).doesNotContain(player.email(), owner.key());
        }
      }
    }
    softly.assertAll();
  }

  private Map<String, String> things(Player player, Agent owner) {
    String ended = owner.start();
    owner.act(ended, Agent.WAIT).expect(200);
    owner.abandon(ended).expect(200);
    String exam = owner.startExam();
    String trial = owner.nextTrial(exam);
    owner.abandon(trial).expect(200);
    Supplier<String> entry =
        () ->
            arena
                .http()
                .get("/api/agents/" + owner.name())
                .json()
                .at("/entries/0/entryId")
                .asText();
    Arena.eventually(
        () -> {
          arena.http().get("/api/games/" + ended + "/replay").expect(200);
          arena.http().get("/api/games/" + trial + "/replay").expect(200);
          arena.http().get("/api/exams/" + exam).expect(200);
          assertThat(entry.get()).isNotEmpty();
        });
    return Map.of(
        "ended",
        ended,
        "exam",
        exam,
        "trial",
        trial,
        "entry",
        entry.get(),
        "name",
        owner.name(),
        "agent",
        player.account().at("/agents/0/agentId").asText(),
        "account",
        Player.waiting(arena).id());
  }

  static String fill(String text, UnaryOperator<String> values) {
    return PLACEHOLDER.matcher(text).replaceAll(found -> values.apply(found.group(1)));
  }

  static List<Line> lines() throws IOException {
    return Files.readAllLines(Installation.current().resolve("system-tests/route-access.txt"))
        .stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#") && !line.startsWith("sealed"))
        .map(Line::parse)
        .toList();
  }

  /** The operations of the served document, by route. */
  private Map<String, JsonNode> documented() throws IOException {
    JsonNode paths =
        new YAMLMapper()
            .readTree(arena.http().get("/agent-api-openapi.yaml").expect(200).bytes())
            .path("paths");
    Map<String, JsonNode> routes = new TreeMap<>();
    for (Map.Entry<String, JsonNode> path : paths.properties()) {
      for (Map.Entry<String, JsonNode> operation : path.getValue().properties()) {
        routes.put(
            route(operation.getKey().toUpperCase(Locale.ROOT), path.getKey()),
            operation.getValue());
      }
    }
    return routes;
  }

  /** The REST resources of the gateway and of each service, whether documented or not. */
  private static Set<String> coded() {
    Set<String> routes = new TreeSet<>();
    for (JavaClass type :
        new ClassFileImporter()
            .importPaths(
                App.KINDS.stream()
                    .map(
                        kind ->
                            Installation.current().resolve(App.module(kind) + "/target/classes"))
                    .toList())) {
      for (JavaMethod handler : type.getMethods()) {
        METHODS.stream()
            .filter(method -> handler.isAnnotatedWith("jakarta.ws.rs." + method))
            .forEach(
                method -> routes.add(route(method, "/" + pathOf(type) + "/" + pathOf(handler))));
      }
    }
    return routes;
  }

  private static String pathOf(HasAnnotations<?> element) {
    return element
        .tryGetAnnotationOfType("jakarta.ws.rs.Path")
        .flatMap(path -> path.get("value"))
        .map(String::valueOf)
        .orElse("");
  }

  private static String route(String method, String path) {
    return method
        + " "
        + path.replaceFirst("\\?.*", "")
            .replaceAll("\\{[^}]*}", "{}")
            .replaceAll("/+", "/")
            .replaceFirst("/$", "");
  }
}
