package dev.undercroft.engine.kinds;

import java.util.Locale;

/** What an item is for. */
public enum Category {
  WEAPON("weapon"),
  /** Held in place of a weapon. It needs no arrows. */
  BOW("weapon"),
  ARMOR("armor"),
  POTION("consumable"),
  SCROLL("consumable"),
  FOOD("consumable"),
  OIL("consumable"),
  /** Using it lights it or puts it out. */
  LAMP("tool"),
  KEY("key"),
  /** Goes to the purse, and takes no room in the pack. */
  GOLD("treasure");

  private final String wireType;

  Category(String wireType) {
    this.wireType = wireType;
  }

  /** The {@code type} of an inventory entry in the wire contract. */
  public String wireType() {
    return wireType;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean equippable() {
    return this == WEAPON || this == BOW || this == ARMOR;
  }

  /** Whether using it uses it up. */
  public boolean consumable() {
    return this == POTION || this == SCROLL || this == FOOD || this == OIL;
  }
}
