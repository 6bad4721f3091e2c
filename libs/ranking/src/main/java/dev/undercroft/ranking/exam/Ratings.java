package dev.undercroft.ranking.exam;

import dev.undercroft.engine.kinds.Ability;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What some results say. Jackson writes a {@link Rating} as the API shows it, so an answer's {@code
 * rating}, {@code abilities} and {@code families} are {@link #overall}, {@link #abilitiesByName}
 * and {@link #families}.
 *
 * @param overall the mean over the families
 * @param abilities each the mean over its families
 */
public record Ratings(
    Rating overall, Map<Ability, Rating> abilities, Map<String, Rating> families) {

  /** With the API's lower-case names, in the order of the abilities. */
  public Map<String, Rating> abilitiesByName() {
    Map<String, Rating> named = new LinkedHashMap<>();
    abilities.forEach((ability, rating) -> named.put(ability.word(), rating));
    return named;
  }
}
