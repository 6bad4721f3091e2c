package dev.undercroft.leaderboard.board;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Query;
import dev.undercroft.service.storage.Entities;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * The rulesets that have a board: those on offer, and any that has results, such as a removed pack.
 */
@Singleton
public class RankedRulesets {
  public record RankedRuleset(String ruleset, long entries) {}

  private static final Comparator<String> BY_VERSION =
      Comparator.comparing(RankedRulesets::name)
          .thenComparingInt(String::length)
          .thenComparing(Comparator.naturalOrder());
  private final List<String> onOffer;
  private final Entities entities;

  RankedRulesets(
      @ConfigProperty(name = "undercroft.packs") Optional<String> packs, Entities entities) {
    this.onOffer =
        packs.map(Path::of).map(RankedRulesets::read).orElseGet(Rulesets::builtIn).all().stream()
            .map(Ruleset::id)
            .toList();
    this.entities = entities;
  }

  /** Sessions leaves a faulty pack out too, and logs why. */
  private static Rulesets read(Path folder) {
    return Rulesets.withPacks(folder, fault -> {});
  }

  Uni<List<RankedRuleset>> all() {
    return entities
        .read(
            () ->
                StoredEntry.find(
                        "select ruleset, count(*) from StoredEntry where not ofTrials group by ruleset")
                    .project(RankedRuleset.class)
                    .list())
        .map(this::withThoseOnOffer);
  }

  /** The id of the query's {@code ruleset}; a bare name means its newest version. */
  Uni<String> chosen(Query query) {
    String wanted = query.text("ruleset").orElse("classic");
    return all()
        .map(
            all -> {
              List<String> ids = all.stream().map(RankedRuleset::ruleset).toList();
              return ids.stream()
                  .filter(id -> matches(wanted, id))
                  .max(BY_VERSION)
                  .orElseThrow(
                      () ->
                          ApiError.invalid("ruleset", "must be one of " + String.join(", ", ids)));
            });
  }

  /** Whether a caller's name or id for a ruleset matches this id. */
  public static boolean matches(String wanted, String id) {
    return id.equalsIgnoreCase(wanted.strip()) || name(id).equalsIgnoreCase(wanted.strip());
  }

  private List<RankedRuleset> withThoseOnOffer(List<RankedRuleset> played) {
    Map<String, RankedRuleset> all = new TreeMap<>(BY_VERSION);
    onOffer.forEach(id -> all.put(id, new RankedRuleset(id, 0)));
    played.forEach(listed -> all.put(listed.ruleset(), listed));
    return List.copyOf(all.values());
  }

  private static String name(String id) {
    return id.replaceFirst("@.*", "");
  }
}
