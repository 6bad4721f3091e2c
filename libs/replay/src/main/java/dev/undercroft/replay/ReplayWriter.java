package dev.undercroft.replay;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.views.input.Call;
import dev.undercroft.views.wire.ActionJson;
import dev.undercroft.views.wire.OutcomeJson;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the claim on the first line and then one action or call a line, so that replays diff well.
 */
final class ReplayWriter {
  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
          .build();

  private ReplayWriter() {}

  static void write(Replay replay, OutputStream out) throws IOException {
    try (JsonGenerator json = JSON.createGenerator(out)) {
      json.setPrettyPrinter(new LinePerAction());
      json.writeStartObject();
      json.writeNumberField("formatVersion", ReplayJson.FORMAT_VERSION);
      writeOrigin(json, replay.origin());
      json.writeStringField("track", replay.track().word());
      writeSource(json, replay.source());
      json.writeStringField("seedHash", replay.seedHash());
      json.writeObjectField("outcome", OutcomeJson.write(replay.outcome()));
      json.writeNumberField("score", replay.score());
      writeIfPresent(json, "stateHash", replay.stateHash());
      json.writeArrayFieldStart("calls");
      for (Call call : replay.calls()) {
        json.writeTree(call.json());
      }
      json.writeEndArray();
      json.writeArrayFieldStart("actions");
      for (Replay.Turn turn : replay.turns()) {
        json.writeTree(ActionJson.write(turn.action(), turn.reasoning()));
      }
      json.writeEndArray();

      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void writeOrigin(JsonGenerator json, Replay.Origin origin) throws IOException {
    writeIfPresent(json, "gameId", origin.gameId());
    writeIfPresent(json, "agent", origin.agent());
    writeIfPresent(json, "modelId", origin.modelId());
    json.writeBooleanField("ranked", origin.ranked());
    json.writeBooleanField("assisted", origin.assisted());
    Replay.Fork fork = origin.forkedFrom();
    if (fork != null) {
      json.writeObjectFieldStart("forkedFrom");
      json.writeStringField("gameId", fork.gameId());
      json.writeNumberField("turn", fork.turn());
      json.writeEndObject();
    }
  }

  private static void writeSource(JsonGenerator json, DungeonSource source) throws IOException {
    json.writeStringField("ruleset", source.ruleset().id());
    writeIfPresent(json, "pack", source.ruleset().pack());
    if (source.level() != null) {
      json.writeStringField("level", source.level());
      json.writeNumberField("levelIndex", source.levelIndex());
    }
    json.writeStringField("seed", source.seed());
  }

  private static void writeIfPresent(JsonGenerator json, String field, @Nullable String value)
      throws IOException {
    if (value != null) {
      json.writeStringField(field, value);
    }
  }

  private static final class LinePerAction extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      json.writeRaw('\n');
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(",\n");
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
      json.writeRaw(values == 0 ? "]" : "\n]");
    }
  }
}
