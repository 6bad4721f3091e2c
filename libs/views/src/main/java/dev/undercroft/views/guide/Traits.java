package dev.undercroft.views.guide;

import static java.util.stream.Collectors.joining;

import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.MonsterKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What monsters, items and traps do, in a few words each. */
final class Traits {
  private Traits() {}

  static String of(MonsterKind kind) {
    List<String> parts =
        new ArrayList<>(
            List.of("hp " + kind.hp(), "attack " + kind.attack(), "defense " + kind.defense()));
    if (kind.speed() != 100) {
      parts.add("speed " + kind.speed() + "%");
    }
    kind.traits().stream()
        .sorted()
        .forEach(trait -> parts.add(trait.name().toLowerCase(Locale.ROOT).replace('_', ' ')));
    kind.behaviours().forEach(behaviour -> parts.add(of(behaviour)));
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
    return effects.stream().map(Traits::of).collect(joining(" and "));
  }

  private static String of(Effect effect) {
    if (effect instanceof Effect.Heal heal) {
      return "heals " + heal.points();
    } else if (effect instanceof Effect.Hurt hurt) {
      return "hurts for " + hurt.points();
    } else if (effect instanceof Effect.Inflict inflict) {
      return inflict.status().word() + " for " + inflict.turns() + " turns";
    } else if (effect instanceof Effect.Cure cure) {
      return "ends being " + cure.status().word();
    } else if (effect instanceof Effect.Feed feed) {
      return "adds " + feed.turns() + " food";
    } else if (effect instanceof Effect.Refuel refuel) {
      return "adds " + refuel.turns() + " oil";
    } else if (effect instanceof Effect.Raise raise) {
      return "raises " + raise.stat().words() + " by " + raise.points();
    } else if (effect instanceof Effect.Noise noise) {
      return "draws monsters within " + noise.radius();
    } else if (effect instanceof Effect.Burst burst) {
      return "to monsters within " + burst.radius() + ": " + of(burst.effects());
    } else if (effect instanceof Effect.Chance chance) {
      return chance.percent() + "% " + of(chance.effects());
    } else if (effect instanceof Effect.Teleport) {
      return "teleports you";
    }
    return effect instanceof Effect.MapFloor ? "maps the floor" : "identifies the pack";
  }

  private static String of(Behaviour behaviour) {
    if (behaviour instanceof Behaviour.Flees flees) {
      return "flees at " + flees.belowPercent() + "% hp";
    } else if (behaviour instanceof Behaviour.Shoots shoots) {
      return "shoots " + shoots.range() + " tiles";
    } else if (behaviour instanceof Behaviour.Summons summons) {
      return "summons " + summons.monster();
    } else if (behaviour instanceof Behaviour.WindsUp blow) {
      return "winds up a "
          + blow.shape().name().toLowerCase(Locale.ROOT)
          + " blow of "
          + blow.damage();
    } else if (behaviour instanceof Behaviour.Steals) {
      return "steals";
    }
    return behaviour instanceof Behaviour.Flits ? "flits about" : "keeps away";
  }
}
