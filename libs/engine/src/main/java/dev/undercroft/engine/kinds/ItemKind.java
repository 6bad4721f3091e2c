package dev.undercroft.engine.kinds;

import java.util.List;

/**
 * A kind of item.
 *
 * @param index its place in {@code Ruleset.items()}
 * @param attack added to the player's while it is equipped; a bow's counts for shots alone
 * @param range how far a bow shoots, or a lamp shines
 * @param value how much gold it is
 * @param disguised whether it wears one of its category's disguises until it is identified
 * @param effects what it does when used, or for a weapon, to the monster that it hits
 */
public record ItemKind(
    int index,
    Look look,
    Category category,
    int attack,
    int defense,
    int range,
    int value,
    boolean disguised,
    List<Effect> effects) {

  public String name() {
    return look.name();
  }
}
