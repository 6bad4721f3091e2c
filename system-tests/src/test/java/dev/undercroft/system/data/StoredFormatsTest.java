package dev.undercroft.system.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.Main;
import dev.undercroft.cli.harness.Launcher;
import dev.undercroft.cli.harness.ScratchHome;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.ActionCodec;
import dev.undercroft.engine.Dungeon;
import dev.undercroft.engine.DungeonCodec;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.replay.Replay;
import dev.undercroft.replay.ReplayJson;
import dev.undercroft.replay.Verifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that a release has written. They never change: a new format gets a new sample. */
class StoredFormatsTest {
  static final Path SAMPLES =
      Installation.current().resolve("system-tests/src/test/resources/formats");

  @Test
  void aReplay() {
    Replay replay = ReplayJson.read(SAMPLES.resolve("replay-v1.json"));
    assertThat(replay.source().ruleset().id()).isEqualTo("cistern@1");
    assertThat(new Verifier(Dungeons::make).verify(replay).difference()).isNull();
  }

  @Test
  void aContentPack() throws IOException {
    Ruleset ruleset =
        Rulesets.load(
            new RulesetRef(
                "cistern@1",
                ReplayJson.read(SAMPLES.resolve("replay-v1.json")).source().ruleset().pack()));
    assertThat(ruleset.monster("eel").hp()).isEqualTo(6);
    assertThat(
            Main.commandLine()
                .execute("content", "check", SAMPLES.resolve("pack-v1.yaml").toString()))
        .isZero();
  }

  @Test
  void aLevel() throws IOException {
    Ruleset depths = Rulesets.builtIn().named("depths@1");
    Dungeon dungeon =
        Dungeons.make(
            depths,
            new DungeonSource(
                depths.ref(), "1", Files.readString(SAMPLES.resolve("level-v1.txt")), 1));
    assertThat(dungeon.title()).isEqualTo("The pantry");
    assertThat(dungeon.options().turnCap()).isEqualTo(200);
  }

  @Test
  void aStoredGameGoesOnToItsReplaysState() throws IOException {
    Replay replay = ReplayJson.read(SAMPLES.resolve("replay-v1.json"));
    Game game =
        Game.start(
            Rulesets.load(replay.source().ruleset()),
            DungeonCodec.decode(Files.readAllBytes(SAMPLES.resolve("dungeon-v1.bin"))));
    ActionCodec.decode(Files.readAllBytes(SAMPLES.resolve("actions-v1.bin"))).forEach(game::play);
    assertThat(game.stateHash()).isEqualTo(replay.stateHash());
  }

  @Test
  void aBackupIsRestoredAndGivesTheSameRowsAgainButNoStock(@TempDir Path folder)
      throws IOException {
    Path again = folder.resolve("again.zip");
    try (ScratchHome scratch = new ScratchHome()) {
      Launcher launcher = new Launcher(scratch.home(), Map.of("UNDERCROFT_NO_BUILD", "1"));
      launcher.run("restore", SAMPLES.resolve("backup-v1.zip").toString()).succeeded();
      launcher.run("backup", again.toString()).succeeded();
    }
    Map<String, String> expected = tables(SAMPLES.resolve("backup-v1.zip"));
    assertThat(expected.get("database/leaderboard/results.tsv")).isNotEmpty();
    assertThat(expected.put("database/sessions/dungeon_order.tsv", "")).isNotEmpty();
    assertThat(tables(again)).isEqualTo(expected);
  }

  private static Map<String, String> tables(Path backup) throws IOException {
    Map<String, String> tables = new TreeMap<>();
    try (ZipFile zip = new ZipFile(backup.toFile())) {
      for (ZipEntry entry : zip.stream().filter(one -> one.getName().endsWith(".tsv")).toList()) {
        tables.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    return tables;
  }
}
