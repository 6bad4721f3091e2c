package dev.undercroft.procgen.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.DungeonCodec;
import dev.undercroft.engine.Ruleset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlcFileTest {
  private static final Ruleset DEPTHS = Rulesets.builtIn().named("depths");
  private static final String TWO_ROOMS =
      """
      <?xml version="1.0" encoding="ISO-8859-1"?>
      <SokobanLevels xsi:schemaLocation="SokobanLev.xsd">
        <Title>Two rooms</Title>
        <LevelCollection Copyright="nobody">
          <Level Id="Straight &amp; on" Width="7" Height="3">
            <L> ######</L>
            <L>##@$ .#</L>
            <L>#######</L>
          </Level>
          <Level>
            <L>#######</L>
            <L>#. $@ #</L>
            <L>#######</L>
          </Level>
        </LevelCollection>
      </SokobanLevels>
      """;

  @Test
  void aLevelIsTheSameAsItsXsbFormHoweverTheFileIsLaidOut() {
    byte[] xsb = first("; Straight & on\n ######\n##@$ .#\n#######");

    assertThat(first(TWO_ROOMS)).isEqualTo(xsb);
    assertThat(first("\uFEFF\r\n  " + TWO_ROOMS.replace("\n", "\r\n"))).isEqualTo(xsb);
    assertThat(first(TWO_ROOMS.replace("\n", ""))).isEqualTo(xsb);
    assertThat(Levels.read(DEPTHS, TWO_ROOMS).get(2).title()).isEqualTo("Level 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
    `##@$ .#`  ! `##@$X.#`          ! line 8, column 5: unknown symbol 'X'
    `##@$ .#`  ! `##@$ .#</Level>`  ! line 8: the XML is faulty
    `<Level Id`! `<Level/><Level Id`! line 6: the level has no grid
    """)
  void aFaultNamesItsLine(String sound, String faulty, String message) {
    assertThatThrownBy(() -> first("\n" + TWO_ROOMS.replace(sound, faulty)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void anEntityReadsNoFile(@TempDir Path folder) throws IOException {
    Path row = Files.writeString(folder.resolve("row.txt"), "#@$.#");
    String file =
        """
        <!DOCTYPE SokobanLevels [<!ENTITY row SYSTEM "%s">]>
        <SokobanLevels><Level><L>#####</L><L>&row;</L><L>#####</L></Level></SokobanLevels>
        """
            .formatted(row.toUri());

    assertThatThrownBy(() -> first(file)).hasMessageContaining("line 2: the XML is faulty");
  }

  private static byte[] first(String file) {
    return DungeonCodec.encode(Levels.read(DEPTHS, file).get(1).dungeon("1"));
  }
}
