package dev.undercroft.sessions;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.service.errors.ApiError;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The rulesets that new games may use: the built-in ones, and the packs found at start. */
@Singleton
public class RulesetCatalogue {
  /** The default for a level. It alone has everything that a level can draw. */
  public static final String OF_LEVELS = "depths";

  private static final String DEFAULT_RULESET = "classic";

  private static final int TRIAL_SEEDS = 3;

  private final Rulesets rulesets;

  RulesetCatalogue(@ConfigProperty(name = "undercroft.packs") Optional<String> folder) {
    this.rulesets = folder.map(Path::of).map(RulesetCatalogue::read).orElseGet(Rulesets::builtIn);
  }

  /** One faulty pack must not keep the arena's other games from starting. */
  private static Rulesets read(Path folder) {
    return Rulesets.withPacks(
        folder,
        RulesetCatalogue::requireADungeon,
        fault ->
            Logger.getLogger(RulesetCatalogue.class).error("Leaving out " + fault.getMessage()));
  }

  /** A pack may read well and still ask for floors that no generator can make. */
  private static void requireADungeon(Ruleset pack) {
    for (int seed = 1; ; seed++) {
      try {
        Dungeons.make(pack, DungeonSource.generated(pack.ref(), Integer.toString(seed)));
        return;
      } catch (BadInput fault) {
        if (seed == TRIAL_SEEDS) {
          throw new BadInput("it makes no dungeon: " + fault.getMessage());
        }
      }
    }
  }

  public List<Ruleset> all() {
    return rulesets.all();
  }

  /** With no name, the default. An unknown name is a 400. */
  public Ruleset named(@Nullable String name) {
    try {
      return rulesets.named(Objects.requireNonNullElse(name, DEFAULT_RULESET));
    } catch (BadInput unknown) {
      throw ApiError.invalid("ruleset", String.valueOf(unknown.getMessage()));
    }
  }
}
