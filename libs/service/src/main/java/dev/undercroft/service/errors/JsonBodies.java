package dev.undercroft.service.errors;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads a request's body, whatever its content type says, or answers the contract's 400. */
public final class JsonBodies {
  private static final int MAX_NESTING = 64;
  private static final int MAX_DIGITS = 1000;

  /** A megabyte of empty objects would make a tree of 30 MB. The longest list of actions fits. */
  public static final int MAX_TOKENS = 200_000;

  /** Of a body with no long list. */
  public static final int MAX_TOKENS_OF_FIELDS = 10_000;

  private static final ObjectMapper JSON = mapper(MAX_TOKENS);
  private static final ObjectMapper FIELDS = mapper(MAX_TOKENS_OF_FIELDS);

  private JsonBodies() {}

  /** A new mapper with a body's limits. */
  public static ObjectMapper mapper(int maxTokens) {
    StreamReadConstraints limits =
        StreamReadConstraints.builder()
            .maxNestingDepth(MAX_NESTING)
            .maxNumberLength(MAX_DIGITS)
            .maxTokenCount(maxTokens)
            .build();
    return new ObjectMapper(JsonFactory.builder().streamReadConstraints(limits).build())
        .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
  }

  /** The body as a JSON object; an empty body is an empty object. */
  public static ObjectNode object(byte @Nullable [] body) {
    return object(body, JSON);
  }

  /** The same for a body with no long list, which is therefore quick enough for the event loop. */
  public static ObjectNode fields(byte @Nullable [] body) {
    return object(body, FIELDS);
  }

  private static ObjectNode object(byte @Nullable [] body, ObjectMapper mapper) {
    JsonNode tree = body == null ? mapper.missingNode() : parse(body, mapper);
    if (tree.isMissingNode()) {
      return JSON.createObjectNode();
    }
    if (tree instanceof ObjectNode object) {
      return object;
    }
    throw ApiError.invalid("body", "must be a JSON object");
  }

  private static JsonNode parse(byte[] body, ObjectMapper mapper) {
    try {
      return mapper.readTree(body);
    } catch (StreamConstraintsException e) {
      throw ApiError.invalid(
          "body",
          "may nest %d levels, and have %d JSON tokens and numbers of %d digits"
              .formatted(
                  MAX_NESTING,
                  mapper.getFactory().streamReadConstraints().getMaxTokenCount(),
                  MAX_DIGITS));
    } catch (IOException e) {
      throw ApiError.invalid("body", "is not valid JSON" + where(e));
    }
  }

  private static String where(IOException failure) {
    JsonLocation at = failure instanceof JsonProcessingException json ? json.getLocation() : null;
    return at == null ? "" : " (line " + at.getLineNr() + ", column " + at.getColumnNr() + ")";
  }
}
