package dev.undercroft.gateway.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.JsonBodies;
import io.modelcontextprotocol.json.McpJsonMapper;
import io.modelcontextprotocol.spec.McpSchema;
import java.io.IOException;
import java.util.Optional;

/**
 * A request's message. The SDK makes four trees of it and describes every faulty item, which for a
 * long list of actions would fill the heap. Such a list goes to sessions as it came.
 */
record Message(McpSchema.JSONRPCMessage rpc, Optional<RawValue> longList) {
  private static final String LIST = "/params/arguments/" + Tools.ACTIONS;
  private static final int TOKENS_OF_A_LONG_LIST = 8_000;
  private static final ObjectMapper WHOLE = JsonBodies.mapper(JsonBodies.MAX_TOKENS);

  /** {@code sdk} has the limit on tokens for all but a long list. */
  static Message read(byte[] body, McpJsonMapper sdk) {
    String text = new String(body, UTF_8);
    try (JsonParser parser = WHOLE.createParser(text)) {
      Optional<RawValue> longList = Optional.empty();
      if (text.length() > TOKENS_OF_A_LONG_LIST && findList(parser)) {
        long tokens = parser.currentTokenCount();
        int from = (int) parser.currentTokenLocation().getCharOffset();
        int to = (int) parser.skipChildren().currentLocation().getCharOffset();
        if (parser.currentTokenCount() - tokens > TOKENS_OF_A_LONG_LIST) {
          longList = Optional.of(new RawValue(text.substring(from, to)));
          text = text.substring(0, from) + "[]" + text.substring(to);
        }
      }
      return new Message(McpSchema.deserializeJsonRpcMessage(sdk, text), longList);
    } catch (IOException | RuntimeException unreadable) {
      throw ApiError.invalid(
          "body",
          "must be one JSON-RPC 2.0 message of at most %d JSON tokens, or %d with its actions"
              .formatted(JsonBodies.MAX_TOKENS_OF_FIELDS, JsonBodies.MAX_TOKENS));
    }
  }

  private static boolean findList(JsonParser parser) throws IOException {
    while (parser.currentTokenCount() < JsonBodies.MAX_TOKENS_OF_FIELDS
        && parser.nextToken() != null) {
      if (parser.hasToken(JsonToken.START_ARRAY)
          && Tools.ACTIONS.equals(parser.currentName())
          && parser.getParsingContext().pathAsPointer().toString().equals(LIST)) {
        return true;
      }
    }
    return false;
  }
}
