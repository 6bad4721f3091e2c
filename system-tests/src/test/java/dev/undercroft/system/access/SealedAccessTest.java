package dev.undercroft.system.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.harness.Contest;
import dev.undercroft.cli.system.Answer;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import dev.undercroft.system.access.RouteAccessTest.Line;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Makes the requests of route-access.txt about a contest's sealed games, as five more callers. A
 * request that names a game must be refused unless the list's sealed section allows it, so a new
 * route is covered from its first day. No answer at all may hold a seed.
 */
@Tag("arena")
class SealedAccessTest {
  private static final List<String> CALLERS =
      List.of("entrant", "rival", "visitor", "organiser", "another organiser");
  private static final Set<String> INSIDERS = Set.of("entrant", "organiser");
  private static final List<Integer> REFUSALS = List.of(401, 403, 404, 409);
  private static final Pattern GAME = Pattern.compile("\\{(game|ended|trial|played)}");
  private static final Pattern OTHER_THAN_A_CONTEST =
      Pattern.compile("\\{(?!contest}|closed})\\w+}");
  private static final String NO_GAME = UUID.randomUUID().toString();
  private static final String REASONING = "the key lies behind the third door";
  private static final Map<String, String> TELLING =
      Map.of("action", "wait", "reasoning", REASONING);

  private final Arena arena = Arena.shared();
  private final Agent entrant = arena.agent("entrant");
  private final Agent rival = arena.agent("rival");
  private final Player organiser = Player.organiser(arena);
  private final List<Http> callers =
      List.of(
          entrant.http(),
          rival.http(),
          arena.http(),
          organiser.http(),
          Player.organiser(arena).http());
  private final List<Answer> answers = new ArrayList<>();
  private final Map<Line, Answer> aboutNoGames = new HashMap<>();
  private final SoftAssertions softly = new SoftAssertions();

  @Test
  void noRouteLeaksASealedGame() throws IOException {
    List<Line> lines = RouteAccessTest.lines();
    Map<String, List<String>> allowed = allowed();
    Contest contest = Contest.create(organiser::http, Map.of("games", 2));
    Contest ofTrials =
        Contest.create(
            organiser::http, Map.of("trials", List.of(Map.of("family", "levers", "level", 1))));
    rival.start(contest.nextDungeon());
    String running = started(contest);
    String ended = ended(contest);
    String trial = ended(ofTrials);
    // Until the spectator has a game, it refuses it for another reason.
    for (String game : List.of(running, ended, trial)) {
      Arena.eventually(() -> arena.http().get("/api/games/" + game).expect(403));
    }

    Line abandoning =
        lines.stream().filter(line -> line.path().endsWith("/abandon")).findFirst().orElseThrow();
    for (Line line :
        Stream.concat(
                lines.stream().filter(line -> !line.equals(abandoning)), Stream.of(abandoning))
            .toList()) {
      if (GAME.matcher(line.path() + line.body()).find()) {
        List<String> may = allowed.getOrDefault(line.method() + " " + line.path(), List.of());
        allowed.remove(line.method() + " " + line.path());
        checkAbout(line, contest, running, may, true);
        checkAbout(line, contest, ended, may, false);
        checkAbout(line, ofTrials, trial, may, false);
      } else if (line.method().equals("GET") && !OTHER_THAN_A_CONTEST.matcher(line.path()).find()) {
        for (Answer answer : askAll(line, name -> contest.id())) {
          // Lists of games show causes of death and the like, so they must leave these games out.
          if (!line.path().matches("/api/(agent|contests|organiser)\\b.*")) {
            softly.assertThat(answer.text()).as("%s", answer).doesNotContain(running, ended, trial);
          }
        }
      }
    }
    assertThat(allowed).as("sealed lines that match no other line").isEmpty();

    for (Contest over : List.of(contest, ofTrials)) {
      over.close();
      for (var seed : arena.http().get(over.publicPath()).json().required("seeds")) {
        softly.assertThat(answers).noneMatch(answer -> answer.text().contains(seed.asText()));
      }
    }
    softly.assertAll();
    Arena.eventually(
        () ->
            assertThat(arena.http().get("/api/games/" + ended + "/replay").text())
                .contains(REASONING));
  }

  /** What is allowed must work on a running game. On one that has ended, it may be refused. */
  private void checkAbout(
      Line line, Contest contest, String game, List<String> may, boolean running) {
    UnaryOperator<String> values =
        name ->
            switch (name) {
              case "game", "ended", "trial", "played" -> game;
              case "contest", "closed" -> contest.id();
              default -> "0";
            };
    List<Answer> given = askAll(line, values);
    for (String caller : CALLERS) {
      Answer answer = given.get(CALLERS.indexOf(caller));
      if (!may.contains(caller)) {
        softly
            .assertThat(refuses(line, answer, game))
            .as("refused to %s: %s", caller, answer)
            .isTrue();
      } else if (running) {
        softly.assertThat(answer.status()).as("%s: %s", caller, answer).isEqualTo(200);
      }
    }
  }

  /** A route that takes many games leaves a sealed one out, just as one that does not exist. */
  private boolean refuses(Line line, Answer answer, String game) {
    if (answer.status() != 200) {
      return REFUSALS.contains(answer.status());
    }
    Answer aboutNoGame =
        aboutNoGames.computeIfAbsent(
            line,
            unused ->
                arena
                    .http()
                    .send(
                        line.method(),
                        RouteAccessTest.fill(line.path(), name -> NO_GAME),
                        RouteAccessTest.fill(line.body(), name -> NO_GAME)));
    return answer.text().replace(game, NO_GAME).strip().equals(aboutNoGame.text().strip());
  }

  private List<Answer> askAll(Line line, UnaryOperator<String> values) {
    String path = RouteAccessTest.fill(line.path(), values);
    String body = RouteAccessTest.fill(line.body(), values);
    List<Answer> given =
        line.answers(callers.size(), caller -> callers.get(caller).send(line.method(), path, body));
    answers.addAll(given);
    for (String caller : CALLERS) {
      Answer answer = given.get(CALLERS.indexOf(caller));
      if (!INSIDERS.contains(caller)) {
        softly.assertThat(answer.text()).as("%s: %s", caller, answer).doesNotContain(REASONING);
      }
    }
    return given;
  }

  private String started(Contest contest) {
    String game = entrant.start(contest.nextDungeon());
    entrant.act(game, TELLING).expect(200);
    return game;
  }

  private String ended(Contest contest) {
    String game = started(contest);
    entrant.abandon(game).expect(200);
    return game;
  }

  /** The callers that the sealed section allows, by method and path. */
  private static Map<String, List<String>> allowed() throws IOException {
    Map<String, List<String>> allowed = new HashMap<>();
    for (String line :
        Files.readAllLines(Installation.current().resolve("system-tests/route-access.txt"))) {
      List<String> words = List.of(line.split(" +", -1));
      if (words.get(0).equals("sealed")) {
        allowed.put(
            String.join(" ", words.subList(1 + CALLERS.size(), words.size())),
            CALLERS.stream()
                .filter(caller -> words.get(1 + CALLERS.indexOf(caller)).equals("yes"))
                .toList());
      }
    }
    return allowed;
  }
}
