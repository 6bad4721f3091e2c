package dev.undercroft.cli.bot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.Main;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.replay.Replay;
import dev.undercroft.replay.ReplayJson;
import dev.undercroft.views.wire.ObservationJson;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Pins the released rulesets. These files never change: a change of rules, content or generator
 * that fails here belongs in a new version of the ruleset.
 */
class GoldenReplaysTest {
  private static final Path GOLDEN = Path.of("src/test/resources/golden");

  private static List<Path> unpack(Path folder) throws IOException {
    List<Path> replays = new ArrayList<>();
    try (Stream<Path> files = Files.list(GOLDEN)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".gz")).sorted().toList()) {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
          replays.add(
              Files.write(
                  folder.resolve(file.getFileName().toString().replace(".gz", "")),
                  in.readAllBytes()));
        }
      }
    }
    return replays;
  }

  @Test
  void theyMatchInAnotherProcessLocaleAndTimeZone(@TempDir Path folder) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-Duser.timezone=Pacific/Chatham",
                "-Dfile.encoding=ISO-8859-9",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "verify"));
    List<Path> replays = unpack(folder);
    replays.forEach(replay -> command.add(replay.toString()));
    Process verify = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(verify.getInputStream().readAllBytes(), UTF_8);
    assertThat(verify.waitFor()).as(output).isZero();
    assertThat(output)
        .hasLineCount(replays.size())
        .contains("classic@1, victory", "classic@1, death", "depths@1, victory", "depths@1, death");
  }

  @Test
  void botsAreToldTheSameAtEveryTurn(@TempDir Path folder) throws IOException {
    StringBuilder digests = new StringBuilder();
    for (Path file : unpack(folder)) {
      Replay replay = ReplayJson.read(file);
      Ruleset ruleset = Rulesets.load(replay.source().ruleset());
      Game game = Game.start(ruleset, Dungeons.make(ruleset, replay.source()));
      MessageDigest digest = Seeds.sha256();
      for (Action action : replay.actions()) {
        game.play(action);
        digest.update(ObservationJson.answer(game.knowledge()));
      }
      digests
          .append(HexFormat.of().formatHex(digest.digest()))
          .append(' ')
          .append(file.getFileName())
          .append('\n');
    }
    assertThat(digests.toString())
        .isEqualToNormalizingNewlines(Files.readString(GOLDEN.resolve("observations.txt")));
  }
}
