package dev.undercroft.replay;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.BadInput;
import dev.undercroft.views.input.Call;
import dev.undercroft.views.wire.ActionJson;
import dev.undercroft.views.wire.ActionRequest;
import dev.undercroft.views.wire.InvalidFields;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Reads a replay as a stream, an action at a time, so that a long game needs little memory. */
final class ReplayReader {
  static final int MAX_ACTIONS = 1_000_000;
  private static final int MAX_MEBIBYTES = 512;
  private static final int MAX_TOKENS = 16_000_000;
  private static final int MAX_STRING = 16_000_000;
  private static final int MAX_NESTING = 32;

  private static final ObjectMapper JSON =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder()
                      .maxDocumentLength((long) MAX_MEBIBYTES << 20)
                      .maxTokenCount(MAX_TOKENS)
                      .maxStringLength(MAX_STRING)
                      .maxNestingDepth(MAX_NESTING)
                      .build())
              .build());

  private ReplayReader() {}

  static Replay read(InputStream in) throws IOException {
    try (JsonParser parser = JSON.createParser(in)) {
      return replay(parser);
    } catch (StreamConstraintsException e) {
      throw new BadInput(
          "is beyond a replay's limits (%s MiB, %s values, %s characters a string, %s levels deep)"
              .formatted(MAX_MEBIBYTES, MAX_TOKENS, MAX_STRING, MAX_NESTING));
    } catch (JsonProcessingException e) {
      // Jackson has a class for a sudden end, but uses it for only some of them.
      boolean cut = String.valueOf(e.getOriginalMessage()).startsWith("Unexpected end-of-input");
      throw new BadInput(
          (cut ? "is cut short: the JSON breaks off" : "is not valid JSON") + where(e));
    } catch (CharConversionException e) {
      throw new BadInput("is not JSON text");
    }
  }

  private static Replay replay(JsonParser parser) throws IOException {
    JsonToken first = parser.nextToken();
    if (first != JsonToken.START_OBJECT) {
      throw new BadInput(first == null ? "is empty" : "is not a replay, which is a JSON object");
    }
    ObjectNode fields = JSON.createObjectNode();
    List<Replay.Turn> turns = null;
    List<Call> calls = List.of();
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      boolean list = parser.nextToken() == JsonToken.START_ARRAY;
      if (list && name.equals("actions")) {
        turns = entries(parser, "actions", "turn", ReplayReader::turn);
      } else if (list && name.equals("calls")) {
        calls = entries(parser, "calls", "call", Call::read);
      } else {
        fields.set(name, JSON.readTree(parser));
      }
      // A later format may spell its actions in another way, so the version is judged at once.
      if (name.equals("formatVersion")) {
        new ReplayFields(fields).checkVersion();
      }
    }
    if (parser.nextToken() != null) {
      throw new BadInput("holds more than one JSON value; a file is one replay");
    }
    return new ReplayFields(fields).with(turns, calls);
  }

  private static Replay.Turn turn(JsonNode action) {
    ActionRequest request = ActionJson.readRequest(action);
    return new Replay.Turn(request.action(), request.reasoning());
  }

  private static <T> List<T> entries(
      JsonParser parser, String list, String entry, Function<JsonNode, T> read) throws IOException {
    List<T> entries = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (entries.size() == MAX_ACTIONS) {
        throw new BadInput("has more than " + MAX_ACTIONS + " " + list);
      }
      int line = parser.currentTokenLocation().getLineNr();
      try {
        entries.add(read.apply(JSON.readTree(parser)));
      } catch (InvalidFields e) {
        throw new BadInput(
            entry + " " + (entries.size() + 1) + " (line " + line + "): " + e.getMessage());
      }
    }
    return entries;
  }

  private static String where(JsonProcessingException failure) {
    JsonLocation at = failure.getLocation();
    return at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
  }
}
