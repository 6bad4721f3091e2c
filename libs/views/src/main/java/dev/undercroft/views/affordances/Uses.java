package dev.undercroft.views.affordances;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.Effect;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.views.affordances.Offers.Urgency;
import org.jspecify.annotations.Nullable;

/** Offers what can be done with the pack, and rest. */
final class Uses {
  private static final int LOW_OIL = 50;

  private Uses() {}

  static void offer(Offers offers) {
    boolean hunted = offers.hunted();
    for (SeenItem item : offers.known.pack()) {
      if (item.category().equippable()) {
        offers.add(
            offers.loot.gain(item) <= 0
                ? Urgency.OTHER
                : hunted ? Urgency.PREPARE_TO_FIGHT : Urgency.RECOVER,
            equip(item));
      } else if (item.category() == Category.LAMP) {
        lamp(offers, item);
      } else if (item.category().consumable()) {
        String label = "use " + item.name() + (item.kind() == null ? " to learn what it does" : "");
        offers.add(
            urgencyOfUsing(offers, item.kind(), hunted),
            Affordance.single("use:" + item.name(), label, new Action.Use(item.name()), null));
      }
      Urgency toDrop =
          !offers.loot.packIsFull()
              ? Urgency.UNLISTED
              : offers.loot.isUseful(item) ? Urgency.STEP : Urgency.TEND;
      drop(offers, item, toDrop);
    }
    drop(offers, offers.player.weapon(), Urgency.UNLISTED);
    drop(offers, offers.player.armor(), Urgency.UNLISTED);
    if (!hunted && Rest.helps(offers.known)) {
      offers.add(
          needsRest(offers) ? Urgency.RECOVER : Urgency.OTHER,
          Affordance.macro(
              "rest", "rest until you have recovered", () -> new Rest(offers.track), null));
    }
  }

  /** Rest costs food where there is hunger, and elsewhere only turns. */
  private static boolean needsRest(Offers offers) {
    PlayerState player = offers.player;
    boolean timeToSpare =
        player.food() < 0
            && offers.known.turn() * offers.known.floorCount()
                < offers.known.turnCap() * offers.known.floor();
    int restBelowPercent = timeToSpare ? 90 : player.hungry() ? 40 : 70;
    return Rest.ailing(offers.known) || player.hp() * 100 < player.maxHp() * restBelowPercent;
  }

  static boolean onlyHarms(ItemKind kind) {
    return kind.effects().stream()
        .allMatch(
            effect ->
                effect instanceof Effect.Hurt
                    || effect instanceof Effect.Noise
                    || (effect instanceof Effect.Inflict inflict
                        && inflict.status() != Status.HASTED
                        && inflict.status() != Status.HIDDEN));
  }

  private static Urgency urgencyOfUsing(Offers offers, @Nullable ItemKind kind, boolean hunted) {
    PlayerState player = offers.player;
    if (kind == null) {
      return !hunted && player.hp() * 3 > player.maxHp() * 2 ? Urgency.TEND : Urgency.OTHER;
    }
    boolean grave = Threats.grave(offers.known);
    int wounds = player.maxHp() - player.hp();
    for (Effect effect : kind.effects()) {
      if (effect instanceof Effect.Heal heal && wounds > 0) {
        if (grave && wounds * 2 >= Math.min(heal.points(), player.maxHp())) {
          return Urgency.SURVIVE;
        }
        if (!offers.known.ruleset().woundsHeal() && wounds >= heal.points()) {
          return Urgency.RECOVER;
        }
      } else if (grave
          && hunted
          && (effect instanceof Effect.Teleport || effect instanceof Effect.Burst)) {
        return Urgency.PREPARE_TO_FIGHT;
      } else if (effect instanceof Effect.Raise
          || (effect instanceof Effect.Feed && player.hungry())
          || (effect instanceof Effect.Refuel && player.oil() < LOW_OIL)) {
        return Urgency.TEND;
      }
    }
    return Urgency.OTHER;
  }

  static Affordance equip(SeenItem item) {
    ItemKind kind = item.kind();
    String numbers =
        kind == null
            ? ""
            : (kind.attack() == 0 ? "" : ", attack " + kind.attack())
                + (kind.defense() == 0 ? "" : ", defense " + kind.defense())
                + (kind.range() == 0 ? "" : ", range " + kind.range());
    return Affordance.single(
        "equip:" + item.name(),
        "equip " + item.name() + numbers,
        new Action.Equip(item.name()),
        null);
  }

  static void lamp(Offers offers, SeenItem lamp) {
    boolean lit = offers.player.lampLit();
    if (lit || offers.player.oil() > 0) {
      offers.add(
          lit == offers.known.dark() ? Urgency.OTHER : Urgency.TEND,
          Affordance.single(
              "use:" + lamp.name(),
              (lit ? "put out your " : "light your ") + lamp.name(),
              new Action.Use(lamp.name()),
              null));
    }
  }

  static void drop(Offers offers, @Nullable SeenItem item, Urgency urgency) {
    if (item != null) {
      offers.add(
          urgency,
          Affordance.single(
              "drop:" + item.name(), "drop " + item.name(), new Action.Drop(item.name()), null));
    }
  }
}
