package dev.undercroft.system.stack;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.cli.harness.Finished;
import dev.undercroft.cli.home.Secrets;
import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.system.Http;
import dev.undercroft.system.Arena;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The {@code undercroft} command on a running arena. */
@Tag("arena")
class CommandsTest {
  private final Arena arena = Arena.shared();

  @Test
  void aBotsGameIsRankedAndItsReplayVerifies(@TempDir Path folder) throws IOException {
    String name = Arena.uniqueName("main-job");
    String key = arena.undercroft("keys", "create", "--name", name).succeeded().strip();
    String printed =
        arena
            .undercroft("bot", "--bot", "greedy", "--url", arena.localUrl(), "--key", key)
            .succeeded();
    JsonNode game = arena.http().bearer(key).get("/api/agent/games").json().at("/games/0");
    assertThat(game.has("finishedAt")).isTrue();
    assertThat(printed).contains(game.path("spectatorUrl").textValue());

    String replay = "/api/games/" + game.path("gameId").textValue() + "/replay";
    Arena.eventually(
        () -> {
          arena.http().get(replay).expect(200);
          assertThat(
                  arena
                      .http()
                      .get("/api/leaderboard?ruleset=classic&limit=1000")
                      .json()
                      .findValuesAsText("agent"))
              .contains(name);
        });
    Path file = Files.write(folder.resolve("replay.json"), arena.http().get(replay).bytes());
    assertThat(arena.undercroft("verify", file.toString()).status()).isZero();
    assertThat(arena.undercroft("keys", "list").succeeded()).contains(name).doesNotContain(key);
  }

  @Test
  void statusNamesEveryProcessAndAKeyThatWorks() throws IOException {
    JsonNode status = new ObjectMapper().readTree(arena.undercroft("status", "--json").succeeded());
    assertThat(status.path("processes").fieldNames())
        .toIterable()
        .contains(
            "postgres",
            "kafka",
            "keycloak",
            "gateway",
            "sessions",
            "mapgen",
            "spectator",
            "leaderboard");
    assertThat(status.at("/admin/password").textValue()).isNotBlank();
    arena
        .http()
        .movedTo(status.path("url").textValue())
        .bearer(status.path("apiKey").textValue())
        .get("/api/agent/games")
        .expect(200);
  }

  @Test
  void aMistakeIsOneLineAndExit2() {
    Map<List<String>, String> causes =
        Map.of(
            List.of("up"),
            "already running",
            List.of("up", "--replicas", "0"),
            "--replicas",
            List.of("logs", "redis"),
            "choose from",
            List.of("keys", "revoke", arena.apiKey()),
            "keys list",
            List.of("keys", "create", "--name", "x", "--concurrent", "-1"),
            "concurrent");
    causes.forEach(
        (arguments, cause) -> {
          Finished command = arena.undercroft(arguments.toArray(String[]::new));
          assertThat(command.status()).as("%s", arguments).isEqualTo(2);
          assertThat(command.err().lines()).singleElement().asString().contains(cause);
        });
  }

  @Test
  void secretsAreTheOwnersAloneAndNotInTheLogs() throws IOException {
    Path secrets = arena.home().secrets().file();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(secrets)))
        .isEqualTo("rw-------");
    assertThat(arena.undercroft("logs").succeeded())
        .contains("sessions is ready")
        .doesNotContain(
            arena.apiKey(),
            arena.home().secrets().get(Secrets.GATEWAY),
            arena.home().secrets().get(Secrets.ADMIN_PASSWORD));
  }

  @Test
  void aServiceAnswersOnlyTheGateway() {
    for (String service : App.SERVICES) {
      Http.at(arena.url(service)).get("/internal/stats").expect(403);
    }
  }
}
