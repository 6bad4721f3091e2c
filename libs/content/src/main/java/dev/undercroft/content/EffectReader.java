package dev.undercroft.content;

import dev.undercroft.content.yaml.Fields;
import dev.undercroft.content.yaml.Value;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.Status;
import java.util.List;

/** Reads an effect: a verb alone, or a verb with its value and further keys. */
final class EffectReader {
  private static final int MAX_POINTS = 10_000;
  private static final int MAX_RADIUS = 100;

  private enum Verb {
    HEAL,
    HURT,
    INFLICT,
    CURE,
    FEED,
    REFUEL,
    RAISE,
    TELEPORT,
    MAP_FLOOR,
    IDENTIFY,
    NOISE,
    BURST,
    CHANCE
  }

  private EffectReader() {}

  static Effect read(Value value) {
    return read(value, false);
  }

  private static Effect read(Value value, boolean inBurst) {
    Phrase<Verb> phrase = Phrase.of(value, Verb.class, "effect");
    Fields fields = phrase.fields();
    if (inBurst && phrase.verb() == Verb.BURST) {
      throw value.fault("a burst cannot hold another burst");
    }
    return fields.done(
        switch (phrase.verb()) {
          case HEAL -> new Effect.Heal(phrase.argument().number(1, MAX_POINTS));
          case HURT -> new Effect.Hurt(phrase.argument().number(1, MAX_POINTS));
          case INFLICT ->
              new Effect.Inflict(
                  phrase.argument().choice(Status.class),
                  fields.number("turns", 1, Status.MAX_TURNS - 1));
          case CURE -> new Effect.Cure(phrase.argument().choice(Status.class));
          case FEED -> new Effect.Feed(phrase.argument().number(1, MAX_POINTS));
          case REFUEL -> new Effect.Refuel(phrase.argument().number(1, MAX_POINTS));
          case RAISE ->
              new Effect.Raise(
                  phrase.argument().choice(Effect.Stat.class), fields.number("points", 1, 100));
          case TELEPORT -> new Effect.Teleport();
          case MAP_FLOOR -> new Effect.MapFloor();
          case IDENTIFY -> new Effect.Identify();
          case NOISE -> new Effect.Noise(phrase.argument().number(1, MAX_RADIUS));
          case BURST ->
              new Effect.Burst(
                  phrase.argument().number(1, Ruleset.SIGHT_RADIUS), nested(fields, true));
          case CHANCE ->
              new Effect.Chance(phrase.argument().number(1, 100), nested(fields, inBurst));
        });
  }

  private static List<Effect> nested(Fields fields, boolean inBurst) {
    return fields.required("effects").list().stream().map(effect -> read(effect, inBurst)).toList();
  }
}
