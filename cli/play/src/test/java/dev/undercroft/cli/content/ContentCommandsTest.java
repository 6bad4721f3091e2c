package dev.undercroft.cli.content;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContentCommandsTest {
  private static final Path DOCS = Path.of("../../docs");

  @TempDir Path folder;

  private static String example() throws IOException {
    return Files.readString(DOCS.resolve("content-packs.md"))
        .replaceFirst("(?s).*?```yaml\\R(.*?)```.*", "$1");
  }

  private Run check(String yaml) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("sewers")).resolve("sewers.yaml"), yaml);
    return Run.of("content", "check", folder.resolve("sewers"));
  }

  @Test
  void theManualsExamplePassesTheCheckAndCanBePlayed() throws IOException {
    assertThat(check(example()).out()).startsWith("sewers@1 is sound: 2 floors");
    assertThat(Run.of("sim", "--packs", folder, "--ruleset", "sewers", "--games", 3).out())
        .contains("sewers@1: 3 won");
  }

  @Test
  void everyFaultOfAKindIsListedByFileAndLine() throws IOException {
    Run run = check(example().replace("hp: 14", "hp: many").replace("heal: 6", "mend: 6"));
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err().lines())
        .hasSize(2)
        .allMatch(line -> line.matches("sewers\\.yaml:\\d+: .*(many|mend).*"));
  }

  @Test
  void aWarningPassesTheCheckAndDeadEffectsFailItButThePackStillPlays() throws IOException {
    Run warned = check(example().replace("glyph: C", "glyph: r"));
    assertThat(warned.exit()).isZero();
    assertThat(warned.err())
        .matches("sewers\\.yaml:\\d+: warning: 'crocodile' shares the glyph r with 'rat'\\R");

    Run refused =
        check(
            example()
                + "terrain: {lava: {role: floor, glyph: L, colour: ff0000, effects: {hurt: 5}}}");
    assertThat(refused.exit()).isEqualTo(1);
    assertThat(refused.err()).contains("the effects of 'lava' would never apply");
    assertThat(Run.of("sim", "--packs", folder, "--ruleset", "sewers", "--games", 1).exit())
        .isZero();
  }

  @Test
  void aFaultThatOnlyAGeneratorFindsIsPlacedAtItsFloor() throws IOException {
    String yaml = example().replace("sample: crypt", "sample: ballroom");
    int line = yaml.lines().toList().indexOf("  - generator: wfc") + 1;
    assertThat(check(yaml).err()).startsWith("sewers.yaml:" + line + ": ").contains("ballroom");
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "depths"})
  void thePlayersGuideHoldsTheTablesOfTheContent(String ruleset) throws IOException {
    Run tables = Run.of("content", "tables", ruleset);
    assertThat(tables.out()).contains("| rat |");
    assertThat(Files.readString(DOCS.resolve("players-guide.md")))
        .containsIgnoringNewLines(tables.out());
  }
}
