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

  private static final ObjectMapper JSON =
      new ObjectMapper(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNestingDepth(MAX_NESTING)
                          .maxNumberLength(MAX_DIGITS)
                          .build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private JsonBodies() {}

  /** The body as a JSON object; an empty body is an empty object. */
  public static ObjectNode object(byte @Nullable [] body) {
    JsonNode tree = body == null ? JSON.missingNode() : parse(body);
    if (tree.isMissingNode()) {
      return JSON.createObjectNode();
    }
    if (tree instanceof ObjectNode object) {
      return object;
    }
    throw ApiError.invalid("body", "must be a JSON object");
  }

  private static JsonNode parse(byte[] body) {
    try {
      return JSON.readTree(body);
    } catch (StreamConstraintsException e) {
      throw ApiError.invalid(
          "body",
          "may nest " + MAX_NESTING + " levels and have numbers of " + MAX_DIGITS + " digits");
    } catch (IOException e) {
      throw ApiError.invalid("body", "is not valid JSON" + where(e));
    }
  }

  private static String where(IOException failure) {
    JsonLocation at = failure instanceof JsonProcessingException json ? json.getLocation() : null;
    return at == null ? "" : " (line " + at.getLineNr() + ", column " + at.getColumnNr() + ")";
  }
}
