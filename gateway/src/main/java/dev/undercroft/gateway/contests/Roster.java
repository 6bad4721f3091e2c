package dev.undercroft.gateway.contests;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Teams, as their organiser sees them. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Roster(
    List<Team> teams,
    @Schema(description = "Which column and header were taken.") @Nullable String reading,
    @Schema(description = "The new keys, as a file with the columns `team` and `key`.")
        @Nullable String csv) {
  private static final ObjectWriter CSV =
      new CsvMapper().writer(CsvSchema.emptySchema().withLineSeparator("\r\n"));

  static Roster of(List<Team> teams, @Nullable String reading) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("team", "key")));
    for (Team team : teams) {
      if (team.key() != null) {
        rows.add(List.of(TeamNames.asCell(team.name()), team.key()));
      }
    }
    try {
      return new Roster(teams, reading, rows.size() == 1 ? null : CSV.writeValueAsString(rows));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
