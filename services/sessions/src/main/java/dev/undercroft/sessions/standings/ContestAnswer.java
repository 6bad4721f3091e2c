package dev.undercroft.sessions.standings;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.undercroft.sessions.contests.ContestDungeon;
import dev.undercroft.sessions.contests.StoredContest;
import dev.undercroft.sessions.contract.GameLinks;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.json.Json;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A contest with its standings as JSON. It is encoded once for all who share a reading, and each
 * viewer's request only copies as much as it wants.
 */
final class ContestAnswer {
  private static final String END = "]}";

  /** The standings must come last. */
  record Contest(
      @JsonUnwrapped ContestSummary summary,
      @Schema(description = "The arena's time when this was read.") Instant asOf,
      @Schema(description = "The SHA-256 of each seed. None before the opening.")
          List<String> seedHashes,
      @JsonInclude(NON_NULL) @Schema(description = "Once it has closed.")
          @Nullable List<String> seeds,
      List<ContestStanding> standings) {}

  /** Without its end. */
  private final Buffer json = Buffer.buffer();

  /** How long it is with no standing, with one, and so on. */
  private final List<Integer> lengths = new ArrayList<>();

  ContestAnswer(Table table, GameLinks links) {
    StoredContest contest = table.contest();
    Buffer empty =
        Json.encodeToBuffer(
            new Contest(
                ContestSummary.of(contest, links),
                contest.readAt().truncatedTo(ChronoUnit.MILLIS),
                table.dungeons().stream()
                    .map(ContestDungeon::seedHash)
                    .filter(Objects::nonNull)
                    .toList(),
                contest.closed()
                    ? table.dungeons().stream().map(ContestDungeon::seed).toList()
                    : null,
                List.of()));
    lengths.add(json.appendBuffer(empty, 0, empty.length() - END.length()).length());
    for (Table.Line line : table.lines()) {
      json.appendString(lengths.size() == 1 ? "" : ",");
      lengths.add(json.appendBuffer(Json.encodeToBuffer(line.standing())).length());
    }
  }

  byte[] withTop(int standings) {
    int length = lengths.get(Math.min(standings, lengths.size() - 1));
    return Buffer.buffer(length + END.length())
        .appendBuffer(json, 0, length)
        .appendString(END)
        .getBytes();
  }
}
