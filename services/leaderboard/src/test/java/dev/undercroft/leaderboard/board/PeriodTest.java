package dev.undercroft.leaderboard.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodTest {
  private static final LocalDate NEW_YEAR = LocalDate.parse("2027-01-01");

  @ParameterizedTest
  @CsvSource({
    "month, 2027-01, 2027-01-01, 2027-02-01",
    "Week, 2026-W53, 2026-12-28, 2027-01-04",
    "today, 2027-01-01, 2027-01-01, 2027-01-02",
    "2028-02, 2028-02, 2028-02-01, 2028-03-01",
    "2025-w01, 2025-W01, 2024-12-30, 2025-01-06"
  })
  void aPeriodHasALastingNameAndItsDays(String text, String name, String from, String until) {
    assertThat(Period.parse(text, NEW_YEAR))
        .isEqualTo(
            new Period(
                name, Instant.parse(from + "T00:00:00Z"), Instant.parse(until + "T00:00:00Z")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"year", "2026-13", "2025-W53", "2026-02-30", "12-2026"})
  void anythingElseIsRefused(String text) {
    assertThatThrownBy(() -> Period.parse(text, NEW_YEAR))
        .hasMessageStartingWith("period: must be");
  }
}
