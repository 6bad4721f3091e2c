package dev.undercroft.spectator.playback;

import static dev.undercroft.service.background.Workers.await;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.BadInput;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.views.input.Call;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a game's stored calls, which are numbered from 0. It uses SQL, as a row holds many. */
@Singleton
public class CallLog {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The first call may be in a row that began earlier. */
  private static final String RANGE =
      """
      select * from TABLE
      where game_id = $1 and call < $3 and call >= (
        select coalesce(max(call), 0) from TABLE where game_id = $1 and call <= $2)
      order by call
      """;

  private static final String LINES = RANGE.replace("TABLE", "calls");
  private static final String TEXTS = RANGE.replace("TABLE", "call_texts");
  private static final String LAST_ROW_BY_TURN =
      "select call, lines from calls where game_id = $1 and turn <= $2 order by call desc limit 1";

  private final Sql sql;
  private final Recordings recordings;

  CallLog(Sql sql, Recordings recordings) {
    this.sql = sql;
    this.recordings = recordings;
  }

  /** A call, or a part of one, as events and rows hold it. */
  public static ObjectNode parse(String json) {
    try {
      return JSON.readValue(json, ObjectNode.class);
    } catch (JsonProcessingException e) {
      throw new BadInput("a call must be a JSON object");
    }
  }

  /** How many calls came on or before a turn. */
  public int countUpTo(PublicGame game, int turn) {
    if (turn >= game.turn() || game.calls() == 0) {
      return game.calls();
    }
    return await(sql.first(row -> row, LAST_ROW_BY_TURN, game.gameId(), turn))
        .map(row -> row.getInteger("call") + countUpTo(row, turn))
        .orElse(0);
  }

  private static int countUpTo(Row row, int turn) {
    return (int)
        row.getString("lines")
            .lines()
            .takeWhile(line -> Call.read(parse(line)).turn() <= turn)
            .count();
  }

  /** The calls from one number up to, but without, another. Hidden texts are empty. */
  public List<Call> between(PublicGame game, int from, int to) {
    if (from >= to) {
      return List.of();
    }
    Map<Integer, String> texts = new HashMap<>();
    if (!game.reasoningHidden()) {
      await(sql.list(row -> row, TEXTS, game.gameId(), from, to))
          .forEach(row -> TextRuns.read(row.getInteger("call"), Sql.bytes(row, "said"), texts));
    }
    return joined(game, from, to, texts);
  }

  /** Every call, as if the texts were hidden. */
  public List<Call> withoutTexts(PublicGame game) {
    return joined(game, 0, game.calls(), Map.of());
  }

  private List<Call> joined(PublicGame game, int from, int to, Map<Integer, String> texts) {
    List<Call> calls = new ArrayList<>();
    for (Row row : await(sql.list(found -> found, LINES, game.gameId(), from, to))) {
      int index = row.getInteger("call");
      for (String line : row.getString("lines").lines().toList()) {
        if (from <= index && index < to) {
          ObjectNode call = parse(line);
          call.setAll(parse(texts.getOrDefault(index, "{}")));
          calls.add(Call.read(call));
        }
        index++;
      }
    }
    return calls;
  }

  /** The same, each with its number and its first turn's reasoning. */
  public List<ListedCall> listed(PublicGame game, int from, int to, int maxText) {
    List<Call> calls = between(game, from, to);
    if (calls.isEmpty()) {
      return List.of();
    }
    Map<Integer, String> reasoning =
        recordings.reasoning(game, calls.get(0).turn() + 1, calls.get(calls.size() - 1).turn() + 1);
    List<ListedCall> listed = new ArrayList<>();
    for (Call call : calls) {
      listed.add(
          new ListedCall(
              from + listed.size(),
              RecordedCall.of(call, maxText),
              call.text().length(),
              call.turnsPlayed() == 0 ? null : reasoning.get(call.turn() + 1)));
    }
    return listed;
  }
}
