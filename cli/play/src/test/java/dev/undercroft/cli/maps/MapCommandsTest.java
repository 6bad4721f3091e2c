package dev.undercroft.cli.maps;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.cli.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapCommandsTest {
  private static final String COLLECTION =
      "; Café\r\n#####\r\n#@$.#\r\n#####\r\n\r\n; Two\r\n6#|#@$-.#|6#\r\n";

  @TempDir Path folder;

  @Test
  void mapsOfASeriesTakeTheNextSeeds() throws IOException {
    List<String> lines =
        run("map --generator WFC --seed 9 --size 30x20 --count 2 --format json")
            .succeeded()
            .lines()
            .toList();
    JsonNode second = new ObjectMapper().readTree(lines.get(1));
    assertThat(lines).hasSize(2);
    assertThat(second.toString())
        .startsWith("{\"generator\":\"wfc\",\"seed\":\"10\",\"width\":30,\"height\":20,\"rows\":[");
    assertThat(second.path("rows"))
        .map(JsonNode::asText)
        .containsExactlyElementsOf(
            run("map --generator wfc --seed 10 --size 30x20").succeeded().lines().toList());
  }

  @Test
  void aSheetShowsMapsSideBySide() throws IOException {
    Path sheet = folder.resolve("sheet.png");
    run("map --size 20x20 --count 4 --out " + sheet).succeeded();
    var image = ImageIO.read(sheet.toFile());
    assertThat(image.getWidth()).isEqualTo(image.getHeight()).isEqualTo(42 * 12);
    assertThat(
            Arrays.stream(image.getRGB(0, 0, 504, 504, null, 0, 504))
                .filter(pixel -> pixel == 0xffe0301e))
        .hasSize(4 * 12 * 12);
  }

  @Test
  void aUsersSampleAndNameFileAreRead() throws IOException {
    Path sample = Files.writeString(folder.resolve("posts.txt"), "#...\n....\n....\n....\n");
    assertThat(run("map --size 20x20 --sample " + sample).succeeded())
        .contains(".#.")
        .doesNotContain(".##.");
    Path names =
        Files.writeString(
            folder.resolve("a.cfg"),
            "name \"Folk\" {syllablesStart=\"Al\" syllablesEnd=\"wen\" rules=\"$s\"}");
    assertThat(run("names --list --file " + names).succeeded().lines()).containsExactly("Folk");
    assertThat(run("names --set folk --rule $s$e --count 2 --file " + names).succeeded().lines())
        .containsExactly("Alwen", "Alwen");
  }

  @Test
  void aCollectionIsCheckedAndPlayed() throws IOException {
    Path file = Files.writeString(folder.resolve("a.sok"), COLLECTION, StandardCharsets.ISO_8859_1);
    assertThat(run("level check --json " + file).succeeded().lines())
        .containsExactly(
            "{\"title\":\"Café\",\"width\":5,\"height\":3,\"boulders\":1,\"buttons\":1}",
            "{\"title\":\"Two\",\"width\":6,\"height\":3,\"boulders\":1,\"buttons\":1}");
    assertThat(run("level play --index 2 --moves 2Rll --json " + file).succeeded().strip())
        .isEqualTo(
            "{\"outcome\":{\"status\":\"completed\",\"result\":\"victory\",\"floor\":1,\"turns\":2}}");
    assertThat(run("level play --index 2 --moves R " + file).succeeded())
        .contains("#.@0_#", "in progress");
  }

  @Test
  void aFaultyLevelIsReportedAmongSoundOnes() throws IOException {
    Run check =
        run(
            "level check "
                + Files.writeString(folder.resolve("a.sok"), COLLECTION + "\n####\n#$.#\n####"));
    assertThat(check.exit()).isEqualTo(2);
    assertThat(check.out().lines()).hasSize(2);
    assertThat(check.err()).contains("a.sok: line 9: the level has no player");
  }

  @Test
  void theExampleInTheDocsIsWon() throws IOException {
    String example = Files.readString(Path.of("../../docs/levels.md")).split("```", -1)[3];
    assertThat(
            run("level play --moves dcr,,ue20r> "
                    + Files.writeString(folder.resolve("pantry.txt"), example))
                .succeeded())
        .contains("The Pantry", "victory");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    map --size 5x5                      | each side is from 16 to 500
    map --count 0                       | --count must be from 1
    map --sample nowhere.txt            | cannot read nowhere.txt: no such file
    map --generator bsp --sample ruins  | only wfc learns from a sample
    map --out no/such/map.txt           | cannot write no/such/map.txt
    map --format png --count 99999      | a picture holds at most
    names                               | give either --list or --set
    names --set elves                   | unknown name set 'elves'
    names --set halls --rule $v         | is empty
    level play one-boulder --moves rx   | --moves: move 2 is 'x'
    level play one-boulder --index 2    | there is no level 2
    level check one-boulder --packs no  | no: no such folder
    """)
  void aMistakeIsOneLineAndExitsTwo(String command, String message) {
    Run result = run(command);
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err().lines()).singleElement().asString().contains(message);
  }

  private static Run run(String command) {
    return Run.of((Object[]) command.split(" ", -1));
  }
}
