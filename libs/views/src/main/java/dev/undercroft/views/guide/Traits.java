package dev.undercroft.views.guide;

import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.MonsterKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** What monsters, items and traps do, in a few words each. */
final class Traits {
  private Traits() {}

  static String of(MonsterKind kind) {
    List<String> parts =
        new ArrayList<>(
            List.of("hp " + kind.hp(), "attack " + kind.attack(), "defense " + kind.defense()));
    if (kind.speed() != MonsterKind.NORMAL_SPEED) {
      parts.add("speed " + kind.speed() + "%");
    }
    kind.traits().stream()
        .sorted()
        .forEach(trait -> parts.add(trait.name().toLowerCase(Locale.ROOT).replace('_', ' ')));
    kind.behaviours().forEach(behaviour -> parts.add(behaviour.accept(new BehaviourWords())));
    if (!kind.onHit().isEmpty()) {
      parts.add("on a hit: " + of(kind.onHit()));
    }
    return String.join(", ", parts);
  }

  static String of(ItemKind kind) {
    List<String> parts = new ArrayList<>(List.of(kind.category().word()));
    if (kind.attack() != 0) {
      parts.add("attack " + kind.attack());
    }
    if (kind.defense() != 0) {
      parts.add("defense " + kind.defense());
    }
    if (kind.range() != 0) {
      parts.add("range " + kind.range());
    }
    if (kind.value() != 0) {
      parts.add("worth " + kind.value());
    }
    if (!kind.effects().isEmpty()) {
      parts.add(of(kind.effects()));
    }
    return String.join(", ", parts);
  }

  static String of(List<Effect> effects) {
    var words = new EffectWords(new StringJoiner(" and "));
    effects.forEach(effect -> effect.accept(words));
    return words.phrases().toString();
  }

  private record EffectWords(StringJoiner phrases) implements Effect.Visitor {
    @Override
    public void heal(Effect.Heal effect) {
      phrases.add("heals " + effect.points());
    }

    @Override
    public void hurt(Effect.Hurt effect) {
      phrases.add("hurts for " + effect.points());
    }

    @Override
    public void inflict(Effect.Inflict effect) {
      phrases.add(effect.status().word() + " for " + effect.turns() + " turns");
    }

    @Override
    public void cure(Effect.Cure effect) {
      phrases.add("ends being " + effect.status().word());
    }

    @Override
    public void feed(Effect.Feed effect) {
      phrases.add("adds " + effect.turns() + " food");
    }

    @Override
    public void refuel(Effect.Refuel effect) {
      phrases.add("adds " + effect.turns() + " oil");
    }

    @Override
    public void raise(Effect.Raise effect) {
      phrases.add("raises " + effect.stat().words() + " by " + effect.points());
    }

    @Override
    public void teleport(Effect.Teleport effect) {
      phrases.add("teleports you");
    }

    @Override
    public void mapFloor(Effect.MapFloor effect) {
      phrases.add("maps the floor");
    }

    @Override
    public void identify(Effect.Identify effect) {
      phrases.add("identifies the pack");
    }

    @Override
    public void noise(Effect.Noise effect) {
      phrases.add("draws monsters within " + effect.radius());
    }

    @Override
    public void burst(Effect.Burst effect) {
      phrases.add("to monsters within " + effect.radius() + ": " + of(effect.effects()));
    }

    @Override
    public void chance(Effect.Chance effect) {
      phrases.add(effect.percent() + "% " + of(effect.effects()));
    }
  }

  private static final class BehaviourWords implements Behaviour.Visitor<String> {
    @Override
    public String flees(Behaviour.Flees behaviour) {
      return "flees at " + behaviour.belowPercent() + "% hp";
    }

    @Override
    public String flits(Behaviour.Flits behaviour) {
      return "flits about";
    }

    @Override
    public String keepsAway(Behaviour.KeepsAway behaviour) {
      return "keeps away";
    }

    @Override
    public String shoots(Behaviour.Shoots behaviour) {
      return "shoots " + behaviour.range() + " tiles";
    }

    @Override
    public String summons(Behaviour.Summons behaviour) {
      return "summons " + behaviour.monster();
    }

    @Override
    public String steals(Behaviour.Steals behaviour) {
      return "steals";
    }

    @Override
    public String windsUp(Behaviour.WindsUp behaviour) {
      return "winds up a "
          + behaviour.shape().name().toLowerCase(Locale.ROOT)
          + " blow of "
          + behaviour.damage();
    }
  }
}
