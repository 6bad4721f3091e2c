package dev.undercroft.views.wire;

import static java.util.stream.Collectors.joining;

import dev.undercroft.engine.BadInput;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON object has fields that cannot be used; {@link #details()} says what each one lacks. */
public final class InvalidFields extends BadInput {
  private static final long serialVersionUID = 1L;

  private final LinkedHashMap<String, List<String>> details;

  public InvalidFields(Map<String, List<String>> details) {
    super(
        details.entrySet().stream()
            .map(field -> field.getKey() + " " + String.join(" and ", field.getValue()))
            .collect(joining("; ")));
    this.details = new LinkedHashMap<>(details);
  }

  public InvalidFields(String field, String message) {
    this(Map.of(field, List.of(message)));
  }

  @Override
  public Map<String, List<String>> details() {
    return Collections.unmodifiableMap(details);
  }
}
