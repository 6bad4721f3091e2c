package dev.undercroft.headless;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Track;
import dev.undercroft.trials.Trials;
import dev.undercroft.views.wire.InvalidFields;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The fields of one request. One that is null counts as absent. */
record Request(JsonNode json) {
  @Nullable String text(String name) {
    if (json.hasNonNull(name) && !json.path(name).isTextual()) {
      throw new InvalidFields(name, "must be a string");
    }
    return json.path(name).textValue();
  }

  /** One of the words, in any letter case; the first if the field is absent. */
  String oneOf(String name, String... words) {
    String word = Objects.requireNonNullElse(text(name), words[0]).toLowerCase(Locale.ROOT);
    if (!List.of(words).contains(word)) {
      throw new InvalidFields(name, "must be one of " + String.join(", ", words));
    }
    return word;
  }

  int number(String name, int usual, int most) {
    JsonNode number = json.path(name);
    if (!json.hasNonNull(name)) {
      return usual;
    }
    if (!number.canConvertToExactIntegral()
        || !number.canConvertToInt()
        || number.intValue() < 1
        || number.intValue() > most) {
      throw new InvalidFields(name, "must be an integer from 1 to " + most);
    }
    return number.intValue();
  }

  boolean flag(String name) {
    if (json.hasNonNull(name) && !json.path(name).isBoolean()) {
      throw new InvalidFields(name, "must be true or false");
    }
    return json.path(name).booleanValue();
  }

  /** As on the server, a level is played by the rules of depths unless others are named. */
  Ruleset ruleset(Rulesets rulesets) {
    if (text("trial") != null) {
      return trials();
    }
    return rulesets.named(
        Objects.requireNonNullElse(text("ruleset"), text("level") == null ? "classic" : "depths"));
  }

  private Ruleset trials() {
    String named = text("ruleset");
    if (text("level") != null
        || (named != null && !Rulesets.builtIn().named(named).holdsTrials())) {
      throw new InvalidFields("trial", "cannot go with a level or another ruleset");
    }
    return Rulesets.trials();
  }

  DungeonSource source(Ruleset ruleset, String seed) {
    if (json.hasNonNull("contest")) {
      throw new InvalidFields("contest", "needs an arena, which alone has its dungeons");
    }
    String family = text("trial");
    if (family != null) {
      return Trials.source(family, number("trialLevel", 1, Trials.family(family).levels()), seed);
    }
    if (json.hasNonNull("trialLevel")) {
      throw new InvalidFields("trialLevel", "needs a trial");
    }
    if (ruleset.holdsTrials() && text("level") != null) {
      throw new InvalidFields("level", "cannot go with the ruleset trials: give a trial");
    }
    return DungeonSource.ofNewGame(
        ruleset.ref(), seed, text("level"), number("levelIndex", 1, Integer.MAX_VALUE));
  }

  Track track() {
    return Track.named(oneOf("track", "guided", "plain", "bare"));
  }

  String seed() {
    JsonNode seed = json.path("seed");
    if (!json.hasNonNull("seed")) {
      return UUID.randomUUID().toString();
    }
    if (!seed.isIntegralNumber() && !seed.isTextual()) {
      throw new InvalidFields("seed", "must be a string or an integer");
    }
    return seed.asText();
  }
}
