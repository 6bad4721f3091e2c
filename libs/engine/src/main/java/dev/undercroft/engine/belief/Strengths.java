package dev.undercroft.engine.belief;

import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.Status;
import java.util.List;
import java.util.stream.Stream;

/** The strength of effects that the player sees happen, but is not told the numbers of. */
final class Strengths {
  private Strengths() {}

  /** The widest radius of the ruleset's noises. */
  static int loudest(Ruleset ruleset) {
    return Stream.concat(
            ruleset.items().stream().flatMap(item -> within(item.effects())),
            ruleset.terrains().stream().flatMap(terrain -> within(terrain.effects())))
        .mapToInt(effect -> effect instanceof Effect.Noise noise ? noise.radius() : 0)
        .max()
        .orElse(0);
  }

  /** The most turns for which a weapon or a burst gives a monster the status. */
  static int longest(Ruleset ruleset, Status status) {
    return ruleset.items().stream()
        .flatMap(
            item ->
                item.effects().stream()
                    .filter(
                        effect -> item.category().equippable() || effect instanceof Effect.Burst))
        .flatMap(effect -> within(List.of(effect)))
        .mapToInt(
            effect -> effect instanceof Effect.Inflict it && it.status() == status ? it.turns() : 0)
        .max()
        .orElse(0);
  }

  private static Stream<Effect> within(List<Effect> effects) {
    return effects.stream()
        .flatMap(
            effect ->
                effect instanceof Effect.Burst burst
                    ? within(burst.effects())
                    : effect instanceof Effect.Chance chance
                        ? within(chance.effects())
                        : Stream.of(effect));
  }
}
