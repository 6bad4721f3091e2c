package dev.undercroft.engine.rules;

import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Seeds;
import dev.undercroft.engine.kinds.Category;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Look;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Which look each disguised kind of item wears in this game, and which the player has learned. */
final class Disguises {
  private final List<ItemKind> kinds;
  private final Look[] looks;
  private final BitSet learned;

  Disguises(Ruleset ruleset, String seed) {
    kinds = ruleset.items();
    looks = kinds.stream().map(ItemKind::look).toArray(Look[]::new);
    learned = new BitSet();
    for (Category category : Category.values()) {
      List<Look> deck = new ArrayList<>(ruleset.disguises().getOrDefault(category, List.of()));
      if (!deck.isEmpty()) {
        Seeds.stream(seed, "disguises-" + category.name()).shuffle(deck);
        List<ItemKind> wearers = unknown(category);
        for (int i = 0; i < wearers.size(); i++) {
          looks[wearers.get(i).index()] = deck.get(i);
        }
      }
    }
  }

  Disguises(Disguises other) {
    kinds = other.kinds;
    looks = other.looks.clone();
    learned = (BitSet) other.learned.clone();
  }

  boolean known(ItemKind kind) {
    return !kind.disguised() || learned.get(kind.index());
  }

  Look disguise(ItemKind kind) {
    return looks[kind.index()];
  }

  /** As the player sees it. */
  Look look(ItemKind kind) {
    return known(kind) ? kind.look() : disguise(kind);
  }

  String name(Item item) {
    return look(item.kind()).name();
  }

  /** A true name works only once it is known, and a disguise's name works ever after. */
  boolean answersTo(Item item, String name) {
    return name(item).equals(name) || disguise(item.kind()).name().equals(name);
  }

  void learn(ItemKind kind) {
    learned.set(kind.index());
  }

  List<ItemKind> unknown(Category category) {
    return kinds.stream().filter(kind -> kind.category() == category && !known(kind)).toList();
  }

  Map<String, ItemKind> learned() {
    Map<String, ItemKind> byDisguise = new TreeMap<>();
    learned.stream().forEach(index -> byDisguise.put(looks[index].name(), kinds.get(index)));
    return byDisguise;
  }

  void dress(ItemKind kind, Look look) {
    looks[kind.index()] = look;
  }
}
