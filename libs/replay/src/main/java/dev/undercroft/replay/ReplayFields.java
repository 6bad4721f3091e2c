package dev.undercroft.replay;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Outcome;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.Track;
import dev.undercroft.views.input.Call;
import dev.undercroft.views.wire.InvalidFields;
import dev.undercroft.views.wire.OutcomeJson;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Every field of a replay's file but its actions and calls, checked one by one. Unknown ones are
 * ignored.
 */
final class ReplayFields {
  private final JsonNode json;

  ReplayFields(JsonNode json) {
    this.json = json;
  }

  void checkVersion() {
    if (!json.has("formatVersion")) {
      throw new BadInput(
          json.path("error").isTextual()
              ? "is a server's error answer, not a replay"
              : "is not a replay: it has no formatVersion");
    }
    int version = integer("formatVersion", 1);
    if (version > ReplayJson.FORMAT_VERSION) {
      throw new BadInput(
          "has formatVersion %s, and this Undercroft reads up to %s: upgrade it"
              .formatted(version, ReplayJson.FORMAT_VERSION));
    }
  }

  Replay with(@Nullable List<Replay.Turn> turns, List<Call> calls) {
    checkVersion();
    if (json.hasNonNull("calls")) {
      throw mustBe("calls", "a list");
    }
    if (turns == null) {
      throw mustBe("actions", "a list");
    }
    DungeonSource source = source();
    String seedHash = hash("seedHash");
    return new Replay(
        source,
        seedHash == null ? Seeds.hash(source.seed()) : seedHash,
        turns,
        outcome(),
        integer("score", 0),
        hash("stateHash"),
        origin(),
        Track.named(optionalText("track")),
        calls);
  }

  private DungeonSource source() {
    JsonNode seed = json.path("seed");
    return new DungeonSource(
        new RulesetRef(text("ruleset"), optionalText("pack")),
        seed.isIntegralNumber() ? seed.asText() : text("seed"),
        optionalText("level"),
        json.hasNonNull("levelIndex") ? integer("levelIndex", 1) : 1);
  }

  private Outcome.Ended outcome() {
    if (!json.path("outcome").isObject()) {
      throw mustBe("outcome", "an object");
    }
    try {
      if (OutcomeJson.read(json.path("outcome")) instanceof Outcome.Ended ended) {
        return ended;
      }
    } catch (InvalidFields e) {
      throw new BadInput("outcome: " + e.getMessage());
    }
    throw mustBe("outcome", "that of a finished game");
  }

  private Replay.Origin origin() {
    return new Replay.Origin(
        optionalText("gameId"),
        optionalText("agent"),
        optionalText("modelId"),
        flag("ranked"),
        flag("assisted"),
        json.hasNonNull("forkedFrom") ? fork(json.path("forkedFrom")) : null);
  }

  private Replay.Fork fork(JsonNode fork) {
    if (!fork.path("gameId").isTextual() || !fork.path("turn").isInt()) {
      throw mustBe("forkedFrom", "an object with a gameId and a turn");
    }
    return new Replay.Fork(fork.path("gameId").asText(), fork.path("turn").intValue());
  }

  private String text(String field) {
    if (!json.path(field).isTextual()) {
      throw mustBe(field, "a string");
    }
    return json.path(field).asText();
  }

  private @Nullable String optionalText(String field) {
    return json.hasNonNull(field) ? text(field) : null;
  }

  private @Nullable String hash(String field) {
    String hash = optionalText(field);
    if (hash != null && !hash.matches("\\p{XDigit}{1,128}")) {
      throw mustBe(field, "a hash in hex digits");
    }
    return hash == null ? null : hash.toLowerCase(Locale.ROOT);
  }

  private int integer(String field, int least) {
    JsonNode value = json.path(field);
    if (!value.canConvertToExactIntegral() || !value.canConvertToInt() || value.asInt() < least) {
      throw mustBe(field, "an integer, " + least + " or more");
    }
    return value.asInt();
  }

  private boolean flag(String field) {
    if (json.hasNonNull(field) && !json.path(field).isBoolean()) {
      throw mustBe(field, "true or false");
    }
    return json.path(field).asBoolean(false);
  }

  private BadInput mustBe(String field, String wanted) {
    return new BadInput(
        field + (json.has(field) ? " must be " : " is missing; it must be ") + wanted);
  }
}
