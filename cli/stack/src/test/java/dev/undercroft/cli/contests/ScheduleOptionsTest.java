package dev.undercroft.cli.contests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZonedDateTime;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleOptionsTest {
  private static final ZonedDateTime NOW =
      ZonedDateTime.parse("2030-05-17T08:30:15+02:00[Europe/Paris]");

  @ParameterizedTest
  @CsvSource({
    "now,                    2030-05-17T06:30:15Z",
    "16:00,                  2030-05-17T14:00:00Z",
    "9:05,                   2030-05-17T07:05:00Z",
    "2030-12-01 9:00,        2030-12-01T08:00:00Z",
    "2030-12-01T09:00Z,      2030-12-01T09:00:00Z",
    "2030-12-01T09:00-05:00, 2030-12-01T14:00:00Z"
  })
  void aTimeWithNoZoneIsLocal(String typed, String instant) {
    assertThat(ScheduleOptions.instant("--opens", typed, NOW)).isEqualTo(instant);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "4pm", "25:00", "2030-12-01"})
  void anyOtherNamesItsOption(String typed) {
    assertThatThrownBy(() -> ScheduleOptions.instant("--closes", typed, NOW))
        .hasMessageStartingWith("--closes must be a time");
  }
}
