package dev.undercroft.gateway.contests;

import static java.util.Comparator.comparingInt;
import static java.util.Comparator.comparingLong;

import dev.undercroft.gateway.accounts.AgentNames;
import dev.undercroft.gateway.contests.Spreadsheet.Row;
import dev.undercroft.service.errors.ApiError;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a spreadsheet has its teams' names.
 *
 * @param header the row above them, if there is one
 * @param column from 0
 */
record RosterLayout(Spreadsheet sheet, Optional<Row> header, int column) {
  /** Titles and notes may stand above the header. */
  private static final int ROWS_SEARCHED = 6;

  private static final int COLUMNS_SEARCHED = 100;

  /** What a column of teams is called, the surest first. The last are also names of teams. */
  private static final List<Pattern> HEADINGS =
      Stream.of(
              "(what is )?(your )?team('s)?[ _-]?names?|name of (the |your )?team",
              "teams?|entrants?|mannschaft|[eé]quipe|equipo|squadra",
              "names?|nom|nombre",
              "(group|agent|bot)([ _-]?name)?|gruppe|groupe|grupo")
          .map(words -> Pattern.compile("#? ?(" + words + ")( \\(.*\\))?[ :*?]*"))
          .toList();

  /** A running number, a date or an e-mail address. */
  private static final Pattern NOT_A_NAME = Pattern.compile("[\\d#.,:/ -]*|[^ @]+@[^ @]+");

  private record Heading(Row row, int column, int rank) {}

  /**
   * @param column from 1, or null to find it
   * @param hasHeader null to find out
   */
  static RosterLayout of(String text, @Nullable Integer column, @Nullable Boolean hasHeader) {
    Spreadsheet sheet = separated(text);
    if (sheet.unreadableLine().isPresent()) {
      throw ApiError.invalid(
          "roster",
          "line %d has a quote that is not closed at the end of its cell"
              .formatted(sheet.unreadableLine().getAsInt()));
    }
    Optional<Heading> heading = Boolean.FALSE.equals(hasHeader) ? Optional.empty() : heading(sheet);
    Optional<Row> header = heading.map(Heading::row).or(() -> unknownHeader(sheet, hasHeader));
    if (column != null) {
      return new RosterLayout(sheet, header, column - 1);
    }
    if (heading.isPresent()) {
      return new RosterLayout(sheet, header, heading.get().column());
    }
    List<Integer> candidates = columnsOfNames(below(header, sheet));
    // The wrong guess could publish the pupils' own names.
    if (header.isPresent() && candidates.size() > 1) {
      throw ApiError.invalid(
          "roster",
          "has no column called Team in its header on line %d. Give the number of the names' column"
              .formatted(header.get().line()));
    }
    return new RosterLayout(sheet, header, candidates.isEmpty() ? 0 : candidates.get(0));
  }

  List<Row> rows() {
    return below(header, sheet);
  }

  /** A sentence by which the organiser can check the guess. */
  String described() {
    if (header.isEmpty()) {
      return "The names are in column %d, with no header.".formatted(column + 1);
    }
    return "The names are in column %d, below the header on line %d."
        .formatted(column + 1, header.get().line());
  }

  /** A list of bare names may have a comma in some, so a separator must divide most of the rows. */
  private static Spreadsheet separated(String text) {
    Spreadsheet lines = Spreadsheet.read(text, Spreadsheet.NO_SEPARATOR);
    List<Spreadsheet> readings =
        Stream.of('\t', ';', ',').map(separator -> Spreadsheet.read(text, separator)).toList();
    return readings.stream()
        .filter(sheet -> heading(sheet).filter(found -> found.row().cells().size() > 1).isPresent())
        .findFirst()
        .or(() -> Optional.of(lines).filter(sheet -> heading(sheet).isPresent()))
        .or(
            () ->
                readings.stream()
                    .filter(sheet -> 2 * sheet.rowsWithColumns() > sheet.rows().size())
                    .max(comparingLong(Spreadsheet::rowsWithColumns)))
        .orElse(lines);
  }

  /** A title such as "Teams" may stand above the header, so the widest row wins. */
  private static Optional<Heading> heading(Spreadsheet sheet) {
    List<Heading> found = new ArrayList<>();
    for (Row row : sheet.rows().stream().limit(ROWS_SEARCHED).toList()) {
      int ranks = row.equals(sheet.rows().get(0)) ? HEADINGS.size() : HEADINGS.size() - 1;
      for (int column = 0; column < Math.min(row.cells().size(), COLUMNS_SEARCHED); column++) {
        String cell = row.cell(column);
        for (int rank = 0; rank < ranks && cell.length() <= TeamNames.MAX_LENGTH; rank++) {
          if (HEADINGS.get(rank).matcher(AgentNames.folded(cell)).matches()) {
            found.add(new Heading(row, column, rank));
          }
        }
      }
    }
    return found.stream()
        .min(
            comparingLong((Heading heading) -> -filledCells(heading.row()))
                .thenComparing(comparingInt(heading -> heading.row().line()))
                .thenComparing(comparingInt(Heading::rank)));
  }

  private static long filledCells(Row row) {
    return row.cells().stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** The last row above the teams, in a sheet that has none of the usual headings. */
  private static Optional<Row> unknownHeader(Spreadsheet sheet, @Nullable Boolean hasHeader) {
    List<Row> rows = sheet.rows();
    if (Boolean.FALSE.equals(hasHeader) || rows.isEmpty()) {
      return Optional.empty();
    }
    int titles = titlesIn(rows);
    List<Row> table = rows.subList(titles, rows.size());
    if (beginsWithLabels(table)) {
      return Optional.of(table.get(0));
    }
    if (hasHeader == null && titles > 0) {
      throw ApiError.invalid(
          "roster",
          "has only one cell on line %d, which may be a title or a team. Say whether there is a header"
              .formatted(rows.get(0).line()));
    }
    return hasHeader == null ? Optional.empty() : Optional.of(rows.get(Math.max(0, titles - 1)));
  }

  /** How many rows of one cell stand above a table in which every row has more. */
  private static int titlesIn(List<Row> rows) {
    List<Row> table = rows.stream().dropWhile(row -> filledCells(row) == 1).toList();
    return table.size() > 1 && table.stream().allMatch(row -> filledCells(row) > 1)
        ? rows.size() - table.size()
        : 0;
  }

  /** Whether a word stands above a whole column of numbers, dates or addresses. */
  private static boolean beginsWithLabels(List<Row> table) {
    Row first = table.get(0);
    List<Row> rest = table.subList(1, table.size());
    return filledCells(first) > 1
        && !rest.isEmpty()
        && IntStream.range(0, COLUMNS_SEARCHED)
            .filter(column -> isName(first.cell(column)))
            .anyMatch(
                column ->
                    rest.stream()
                        .map(row -> row.cell(column))
                        .allMatch(cell -> !cell.isEmpty() && !isName(cell)));
  }

  private static List<Integer> columnsOfNames(List<Row> rows) {
    return IntStream.range(0, COLUMNS_SEARCHED)
        .filter(column -> rows.stream().anyMatch(row -> isName(row.cell(column))))
        .boxed()
        .toList();
  }

  private static boolean isName(String cell) {
    return !cell.isEmpty() && !NOT_A_NAME.matcher(cell).matches();
  }

  private static List<Row> below(Optional<Row> header, Spreadsheet sheet) {
    int line = header.map(Row::line).orElse(0);
    return sheet.rows().stream().filter(row -> row.line() > line).toList();
  }
}
