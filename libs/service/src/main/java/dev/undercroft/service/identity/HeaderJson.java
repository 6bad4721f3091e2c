package dev.undercroft.service.identity;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.service.errors.ApiError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;

/** An identity as a header's value. Base64 keeps any name from breaking the header. */
final class HeaderJson {
  private static final ObjectMapper JSON =
      new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private HeaderJson() {}

  static String write(Record identity) {
    try {
      return Base64.getUrlEncoder().encodeToString(JSON.writeValueAsBytes(identity));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static <R extends Record> R read(String header, Class<R> type) {
    try {
      return JSON.readValue(Base64.getUrlDecoder().decode(header), type);
    } catch (IOException | IllegalArgumentException e) {
      throw ApiError.of(401, "The caller's identity is unreadable.");
    }
  }
}
