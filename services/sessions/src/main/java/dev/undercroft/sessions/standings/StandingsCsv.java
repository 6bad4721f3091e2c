package dev.undercroft.sessions.standings;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.undercroft.ranking.PairedRanking.PairedDifference;
import dev.undercroft.views.wire.AgentText;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A closed contest's table as RFC 4180 rows. A dungeon that an entrant never began is an empty
 * cell.
 */
final class StandingsCsv {
  private static final List<String> COLUMNS =
      List.of(
          "rank",
          "agent",
          "modelId",
          "games",
          "totalScore",
          "meanScore",
          "behindLeader",
          "behindLeaderLow",
          "behindLeaderHigh",
          "aheadOfNext",
          "aheadOfNextLow",
          "aheadOfNextHigh");
  private static final CsvMapper CSV = new CsvMapper();

  private StandingsCsv() {}

  static String of(Table table) {
    List<String> header = new ArrayList<>(COLUMNS);
    table.dungeons().forEach(dungeon -> header.add("dungeon" + dungeon.number()));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    table.lines().forEach(line -> rows.add(row(line)));
    try {
      String text =
          CSV.writer(CsvSchema.emptySchema().withLineSeparator("\r\n")).writeValueAsString(rows);
      // Excel reads UTF-8 only after a byte order mark.
      return US_ASCII.newEncoder().canEncode(text) ? text : "\uFEFF" + text;
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> row(Table.Line line) {
    ContestStanding standing = line.standing();
    List<String> cells =
        new ArrayList<>(
            List.of(
                number(standing.rank()),
                AgentText.neverAFormula(standing.agent()),
                AgentText.neverAFormula(requireNonNullElse(standing.modelId(), "")),
                number(standing.games()),
                number(standing.totalScore()),
                number(standing.meanScore())));
    cells.addAll(cells(standing.behindLeader()));
    cells.addAll(cells(standing.aheadOfNext()));
    line.games().forEach(game -> cells.add(number(game.score())));
    cells.addAll(Collections.nCopies(line.scores().size() - line.games().size(), ""));
    return cells;
  }

  private static List<String> cells(@Nullable PairedDifference gap) {
    return gap == null
        ? List.of("", "", "")
        : List.of(number(gap.mean()), number(gap.low()), number(gap.high()));
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value)
        .setScale(2, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
