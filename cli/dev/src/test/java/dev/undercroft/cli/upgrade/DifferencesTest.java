package dev.undercroft.cli.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferencesTest {
  private static final String BEFORE =
      """
      {"games": [{"score": 7, "par": null}], "expiresAt": "noon"}""";

  @Test
  void aNewFieldAndAMovedDeadlineAreNoDifference() throws IOException {
    assertThat(after("\"score\"", "\"medal\": 1, \"score\"")).isEmpty();
    assertThat(after("noon", "dusk")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          7         | 8     | /games/0/score was 7, and is 8
          7         | "7"   | /games/0/score was 7, and is "7"
          par       | other | /games/0/par is missing
          expiresAt | other | /expiresAt is missing
          }]        | }, 1] | /games had 1 elements, and has 2
          """)
  void anyOtherChangeIsNamed(String piece, String replacement, String expected) throws IOException {
    assertThat(after(piece, replacement)).containsExactly(expected);
  }

  private static List<String> after(String piece, String replacement) throws IOException {
    ObjectMapper json = new ObjectMapper();
    return Differences.between(
        json.readTree(BEFORE), json.readTree(BEFORE.replace(piece, replacement)));
  }
}
