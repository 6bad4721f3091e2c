package dev.undercroft.system.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.checks.TestStack;
import dev.undercroft.cli.harness.Finished;
import dev.undercroft.cli.harness.Launcher;
import dev.undercroft.cli.harness.ScratchHome;
import dev.undercroft.cli.parts.Database;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.system.Agent;
import dev.undercroft.system.Arena;
import dev.undercroft.system.access.Player;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A backup of the running arena, restored into an empty home and started there. */
@Tag("arena")
class BackupTest {
  /** All that a schema is made of, as the server describes it. */
  private static final String STRUCTURE =
      """
      select concat_ws(' ', table_name, column_name, udt_name, character_maximum_length,
          is_nullable, column_default, identity_generation) as line
        from information_schema.columns where table_schema = current_schema()
      union all select indexdef from pg_indexes where schemaname = current_schema()
      union all select conname || ' ' || contype::text from pg_constraint
        where connamespace = current_schema()::regnamespace and contype <> 'n'
      union all select proname || prosrc from pg_proc
        where pronamespace = current_schema()::regnamespace
      order by 1
      """;

  private static final String STOCK = "select 1 from dungeon_order where dungeon is not null";

  private final Arena arena = Arena.shared();
  @TempDir Path folder;

  @Test
  @Tag("alone")
  void aRestoredArenaHasTheSameGamesKeysAccountsAndBoard() throws IOException {
    Player person = Player.approved(arena);
    Agent agent = person.newAgent();
    String ended = agent.start();
    agent
        .act(ended, Map.of("action", "wait", "reasoning", "tab\t, line\n, back\\slash, 🐉"))
        .expect(200);
    agent.abandon(ended).expect(200);
    String running = agent.start();
    agent.act(running, Agent.WAIT).expect(200);
    String replay = "/api/games/" + ended + "/replay";
    String standing = "/api/agents/" + agent.name();
    Arena.eventually(
        () -> {
          arena.http().get(replay).expect(200);
          // The tests' arena plays for par too seldom to wait for.
          arena.sql("leaderboard", "select set_par(?::uuid, 40)", ended);
          assertThat(arena.http().get(standing).json().at("/entries/0/vsPar").isNumber()).isTrue();
          assertThat(arena.sql("sessions", STOCK)).isNotEmpty();
        });
    Path file = folder.resolve("arena backup.zip");
    arena.undercroft("backup", file.toString()).succeeded();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");

    try (ScratchHome scratch = new ScratchHome()) {

      Map<String, String> settings = new HashMap<>(TestStack.settings());
      settings.putAll(Map.of("UNDERCROFT_NO_BUILD", "1", "UNDERCROFT_PAR_PERCENT", "50"));
      Launcher empty = new Launcher(scratch.home(), settings);
      empty.run("restore", file.toString()).succeeded();
      Finished again = empty.run("restore", file.toString());
      assertThat(again.status()).isEqualTo(2);
      assertThat(again.err()).contains("has data already");
      RunningStack restored = empty.up("--without", "web,mapgen");
      Http visitor = arena.http().movedTo(restored.localUrl());

      assertThat(restored.apiKey()).isEqualTo(arena.apiKey());
      assertThat(visitor.get(replay).json()).isEqualTo(arena.http().get(replay).json());
      for (String field : List.of("entryId", "games", "meanScore", "low", "high", "vsPar")) {
        assertThat(visitor.get(standing).json().at("/entries/0/" + field))
            .isEqualTo(arena.http().get(standing).json().at("/entries/0/" + field));
      }
      Agent moved = agent.at(restored.localUrl());
      assertThat(moved.state(running)).isEqualTo(agent.state(running));
      assertThat(moved.act(running, Agent.WAIT).json())
          .isEqualTo(agent.act(running, Agent.WAIT).expect(200).json());
      assertThat(
              visitor
                  .bearer(restored.adminToken())
                  .get("/api/admin/accounts?q=" + person.username())
                  .expect(200)
                  .text())
          .contains(person.id());
      String credentials = "select secret_data from credential where user_id = ?";
      assertThat(restored.database().query("keycloak", credentials, person.id()))
          .isNotEmpty()
          .isEqualTo(arena.sql("keycloak", credentials, person.id()));
      for (String role : Database.ROLES) {
        assertThat(restored.database().query(role, STRUCTURE))
            .as(role)
            .isEqualTo(arena.sql(role, STRUCTURE));
      }

      assertThat(restored.database().query("sessions", STOCK)).as("the stock").isEmpty();
      moved.abandon(running).expect(200);
      Arena.eventually(
          () -> {
            JsonNode entry = visitor.get(standing).json().at("/entries/0");
            assertThat(entry.path("games").asInt()).isEqualTo(2);
            String results =
                "/api/leaderboard/entries/" + entry.path("entryId").asText() + "/results";
            assertThat(visitor.get(results).json().path("results"))
                .hasSize(2)
                .allMatch(result -> result.hasNonNull("par"));
          });
    }
    agent.abandon(running).expect(200);
  }

  @Test
  void nothingIsRestoredOverARunningArena() {
    Finished refusal =
        arena.undercroft(
            "restore",
            Installation.current()
                .resolve("system-tests/src/test/resources/formats/backup-v1.zip")
                .toString(),
            "--replace");
    assertThat(refusal.status()).isEqualTo(2);
    assertThat(refusal.err()).contains("is running").hasLineCount(1);
  }
}
