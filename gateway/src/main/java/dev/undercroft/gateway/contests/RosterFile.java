package dev.undercroft.gateway.contests;

import static java.util.stream.Collectors.joining;

import dev.undercroft.gateway.accounts.AgentNames;
import dev.undercroft.gateway.contests.Spreadsheet.Row;
import dev.undercroft.service.errors.ApiError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The teams that a pasted or uploaded roster names.
 *
 * @param reading how it was understood, in a sentence or two
 */
record RosterFile(List<Entry> entries, String reading) {
  static final int MAX_TEAMS = 1000;

  private static final int MAX_LISTED = 20;

  record Entry(int line, String name) {}

  /** Throws a 400 that names the faulty lines. */
  static RosterFile read(String text, @Nullable Integer column, @Nullable Boolean hasHeader) {
    RosterLayout layout = RosterLayout.of(text, column, hasHeader);
    List<Row> rows = layout.rows();
    if (column == null
        && layout.sheet().rows().size() == 1
        && layout.sheet().rowsWithColumns() == 1
        && !rows.isEmpty()) {
      throw ApiError.invalid(
          "roster",
          "is one line of several cells. Put each team on its own line, or name the column");
    }
    List<Entry> entries = new ArrayList<>();
    List<Integer> nameless = new ArrayList<>();
    for (Row row : rows) {
      String name = row.cell(layout.column());
      if (name.isEmpty()) {
        nameless.add(row.line());
      } else {
        entries.add(new Entry(row.line(), name));
      }
    }
    check(entries, layout);
    return new RosterFile(entries, layout.described() + leftOut(nameless));
  }

  private static void check(List<Entry> entries, RosterLayout layout) {
    if (entries.isEmpty()) {
      throw ApiError.invalid("roster", "names no team in column " + (layout.column() + 1));
    }
    if (entries.size() > MAX_TEAMS) {
      throw ApiError.invalid(
          "roster",
          "may have %d teams, and line %d is one more"
              .formatted(MAX_TEAMS, entries.get(MAX_TEAMS).line()));
    }
    List<String> problems = problemsWith(entries);
    if (!problems.isEmpty()) {
      String more = problems.size() == 1 ? "" : " (and %d more)".formatted(problems.size() - 1);
      throw ApiError.invalid(
          "The roster has a fault on %s%s. %s".formatted(problems.get(0), more, layout.described()),
          Map.of("roster", problems));
    }
  }

  private static List<String> problemsWith(List<Entry> entries) {
    List<String> problems = new ArrayList<>();
    Map<String, Integer> firstLines = new HashMap<>();
    for (Entry entry : entries) {
      String where = "line " + entry.line() + ": ";
      Integer first = firstLines.putIfAbsent(AgentNames.folded(entry.name()), entry.line());
      TeamNames.problemWith(entry.name())
          .map(problem -> where + "a team's name " + problem)
          .ifPresentOrElse(
              problems::add,
              () -> {
                if (first != null) {
                  problems.add(where + "\"" + entry.name() + "\" is also on line " + first);
                }
              });
    }
    return problems;
  }

  private static String leftOut(List<Integer> lines) {
    if (lines.size() == 1) {
      return " Line " + lines.get(0) + " has no name there, and was left out.";
    }
    return lines.isEmpty()
        ? ""
        : " Lines with no name there were left out: %s%s."
            .formatted(
                lines.stream().limit(MAX_LISTED).map(String::valueOf).collect(joining(", ")),
                lines.size() > MAX_LISTED ? " and " + (lines.size() - MAX_LISTED) + " more" : "");
  }
}
