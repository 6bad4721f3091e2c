package dev.undercroft.sessions.start;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.views.wire.InvalidFields;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the body of a create or a fork asks for. A field that is null counts as absent.
 *
 * @param level a level's text, or a teaching level's name
 * @param turn the turn to fork from
 */
public record Wishes(
    @Nullable String modelId,
    @Nullable String ruleset,
    @Nullable String seed,
    boolean ranked,
    @Nullable String level,
    int levelIndex,
    @Nullable Integer turn) {

  private static final int MAX_NAME = 256;
  private static final int MAX_SEED = 4096;

  /** Throws {@link InvalidFields}, naming every field at fault. */
  public static Wishes ofCreate(JsonNode body) {
    var fields = new Fields(body);
    Integer levelIndex = fields.integer("levelIndex", 1);
    return fields.unlessFaulty(
        new Wishes(
            fields.modelId(),
            fields.text("ruleset", MAX_NAME),
            fields.seed(),
            fields.ranked(),
            fields.text("level", Integer.MAX_VALUE),
            levelIndex == null ? 1 : levelIndex,
            null));
  }

  public static Wishes ofFork(JsonNode body) {
    var fields = new Fields(body);
    return fields.unlessFaulty(
        new Wishes(fields.modelId(), null, null, false, null, 1, fields.integer("turn", 0)));
  }

  private static final class Fields {
    private final JsonNode body;
    private final Map<String, List<String>> faults = new LinkedHashMap<>();

    Fields(JsonNode body) {
      this.body = body;
    }

    @Nullable String text(String name, int longest) {
      String text = body.path(name).textValue();
      if (body.hasNonNull(name) && text == null) {
        return fault(name, "must be a string");
      }
      if (text != null && text.length() > longest) {
        return fault(name, "must be at most " + longest + " characters long");
      }
      return text == null ? null : Sql.storable(text);
    }

    @Nullable String modelId() {
      String modelId = text("modelId", MAX_NAME);
      return modelId == null || modelId.isBlank() ? null : modelId;
    }

    @Nullable String seed() {
      JsonNode seed = body.path("seed");
      if (seed.isIntegralNumber()) {
        return seed.asText();
      }
      if (body.hasNonNull("seed") && !seed.isTextual()) {
        return fault("seed", "must be a string or an integer");
      }
      String text = text("seed", MAX_SEED);
      // Mending it would give another dungeon than the same seed does offline.
      return text == null || text.equals(seed.textValue())
          ? text
          : fault("seed", "must not hold NUL or half a surrogate pair");
    }

    boolean ranked() {
      if (body.hasNonNull("ranked") && !body.path("ranked").isBoolean()) {
        fault("ranked", "must be true or false");
      }
      return !body.hasNonNull("ranked") || body.path("ranked").booleanValue();
    }

    @Nullable Integer integer(String name, int least) {
      JsonNode number = body.path(name);
      if (!body.hasNonNull(name)) {
        return null;
      }
      if (number.canConvertToExactIntegral()
          && number.canConvertToInt()
          && number.intValue() >= least) {
        return number.intValue();
      }
      fault(name, "must be an integer, " + least + " or more");
      return null;
    }

    Wishes unlessFaulty(Wishes wishes) {
      if (!faults.isEmpty()) {
        throw new InvalidFields(faults);
      }
      return wishes;
    }

    private @Nullable String fault(String name, String problem) {
      faults.put(name, List.of(problem));
      return null;
    }
  }
}
