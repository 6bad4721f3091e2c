package dev.undercroft.headless;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.content.Rulesets;
import java.io.UncheckedIOException;

/** One headless process, as its client sees it. */
final class Protocol {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Operations operations;

  Protocol() {
    this(Rulesets.builtIn());
  }

  Protocol(Rulesets rulesets) {
    operations = new Operations(rulesets, ended -> {});
  }

  /** Single quotes stand for double ones. */
  JsonNode ask(String request, Object... values) {
    try {
      JsonNode json = JSON.readTree(request.replace('\'', '"').formatted(values));
      return JSON.readTree(JSON.writeValueAsString(operations.answer(json)));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
