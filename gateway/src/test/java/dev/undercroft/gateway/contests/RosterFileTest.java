package dev.undercroft.gateway.contests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.gateway.contests.RosterFile.Entry;
import java.nio.charset.Charset;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RosterFileTest {
  private static final List<String> TEAMS = List.of("Owls", "Smith, Jones & Co", "Zoë’s €");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Owls\nSmith, Jones & Co\nZoë’s €",
        "\r\n  Owls \r\n\r\n\"Smith, Jones & Co\"\r\nZoe\u0308’s\u00a0€\u200e\r\n",
        "Team\rOwls\rSmith, Jones & Co\rZoë’s €\r",
        "Name,Team name\nAl,Owls\nBo,\"Smith, Jones & Co\"\n,\nCy,Zoë’s €\n",
        "sep=;\nNo;TEAM;Members\n1;Owls;Al, Bo, Di\n2;Smith, Jones & Co;Ed, Flo\n3;Zoë’s €;Cy",
        "Teams,,\nSpring term,,\n,,\nRoom,Team,Notes\n1a,Owls,\"two\nlines\"\n2b,\"Smith,\nJones & Co\",\n3c,Zoë’s €,",
        "```csv\nOwls\nSmith, Jones & Co\nZoë’s €\n```",
        "sep=;\nOwls;Al\nSmith, Jones & Co;Bo\nZoë’s €;Cy",
        "Kevät\nNro;Joukkue\n1;Owls\n2;Smith, Jones & Co\n3;Zoë’s €",
        "1\ta@example.org\tOwls\n2\tb@example.org\tSmith, Jones & Co\n3\tc@example.org\tZoë’s €"
      })
  void everyUsualLayoutGivesTheSameTeams(String text) {
    assertThat(names(text)).isEqualTo(TEAMS);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
  void soDoesEveryUsualEncoding(String charset, boolean marked) {
    String text = (marked ? "\uFEFF" : "") + "team\r\n" + String.join("\r\n", TEAMS);
    assertThat(names(Spreadsheet.decode(text.getBytes(Charset.forName(charset))))).isEqualTo(TEAMS);
  }

  @Test
  void theReadingSaysWhatWasGuessedAndLeftOutAndCanBeOverruled() {
    String text = "Team,Captain\nOwls,Al\n,Bo\nFoxes,Cy";
    assertThat(RosterFile.read(text, null, null).reading())
        .isEqualTo(
            "The names are in column 1, below the header on line 1. Line 3 has no name there, and was left out.");
    assertThat(RosterFile.read(text, 2, null).entries())
        .containsExactly(new Entry(2, "Al"), new Entry(3, "Bo"), new Entry(4, "Cy"));
    assertThat(RosterFile.read("Team\nOwls", null, false).entries()).hasSize(2);
    assertThat(RosterFile.read("Joukkue\nOwls", null, true).entries()).hasSize(1);
    String titled = "Spring term,\nRoom 4,\nOwls,1\nFoxes,2";
    assertThat(RosterFile.read(titled, null, true).entries())
        .containsExactly(new Entry(3, "Owls"), new Entry(4, "Foxes"));
    assertThat(RosterFile.read(titled, null, false).entries()).hasSize(4);
    assertThat(names("Owls\nBest Team Name\nAgent\n42")).hasSize(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "Team,Note~Owls,\"a~b\"~~ＯＷＬＳ,c | line 5: \"ＯＷＬＳ\" is also on line 2",
        "Owls~al@example.org             | line 2: a team's name is public",
        "Owls~Foxes (team 3f09c2)        | line 2: a team's name has the shape",
        "Owls~Bell\7s                    | line 2: a team's name may not hold control",
        "Owls~~\"Foxes~Bears             | line 3 has a quote that is not closed",
        "Owls, Foxes, Bears              | Put each team on its own line",
        "Spring,~Owls,Al~Foxes,Bo        | line 1, which may be a title or a team",
        "No,Pupil,Side~1,Al,Owls         | no column called Team in its header on line 1",
        "Team,Note~,                     | names no team in column 1",
        "~                               | names no team"
      })
  void aFaultIsNamedByItsLine(String lines, String message) {
    assertThatThrownBy(() -> names(lines.replace('~', '\n'))).hasMessageContaining(message);
  }

  @Test
  void limitsAreNamedToo() {
    assertThat(names(numbered(1000))).hasSize(1000);
    assertThatThrownBy(() -> names(numbered(1001))).hasMessageContaining("line 1001 is one more");
    assertThat(names("🦉".repeat(50))).hasSize(1);
    assertThatThrownBy(() -> names("x".repeat(51))).hasMessageContaining("at most 50 characters");
    assertThatThrownBy(() -> Spreadsheet.decode("PK\3\4...".getBytes(ISO_8859_1)))
        .hasMessageContaining("Save it as CSV");
  }

  @Test
  void theFileOfKeysRunsNoFormulaAndReadsAsItsRoster() {
    List<String> awkward = List.of("=1+1", "＠home", "<b>\"Owls\", Inc</b>", "'Tis");
    String csv =
        Roster.of(
                awkward.stream()
                    .map(name -> Team.named(UUID.randomUUID(), new Entry(1, name)).withNewKey())
                    .toList(),
                null)
            .csv();
    assertThat(csv).contains("'=1+1", "'＠home");
    assertThat(names(csv)).isEqualTo(awkward);
  }

  private static String numbered(int teams) {
    return IntStream.rangeClosed(1, teams).mapToObj(n -> "Team " + n).collect(joining("\n"));
  }

  private static List<String> names(String text) {
    return RosterFile.read(text, null, null).entries().stream().map(Entry::name).toList();
  }
}
