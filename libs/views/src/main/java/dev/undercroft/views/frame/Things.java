package dev.undercroft.views.frame;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Look;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.engine.kinds.Terrain;
import dev.undercroft.engine.kinds.Trait;
import java.util.List;
import java.util.Locale;

/** The player, monsters and items of a frame, and how each kind among them looks. */
final class Things {
  private final ObjectNode monsterKinds;
  private final ObjectNode itemKinds;

  private Things(ObjectNode frame) {
    monsterKinds = frame.putObject("monsterKinds");
    itemKinds = frame.putObject("itemKinds");
  }

  static void write(Knowledge knowledge, ObjectNode frame) {
    ArrayNode terrains = frame.putArray("terrains");
    for (Terrain terrain : knowledge.ruleset().terrains()) {
      look(terrain.look(), terrains.addObject()).put("role", word(terrain.role()));
    }
    Things things = new Things(frame);
    things.player(knowledge.player(), frame.putObject("player"));
    things.items(knowledge.pack(), frame.putArray("pack"));
    frame.put("packSize", knowledge.ruleset().hero().packSize());
    things.piles(knowledge, frame.putObject("piles"));
    ObjectNode monsters = frame.putObject("monsters");
    for (SeenMonster monster : knowledge.monsters()) {
      things.monster(monster, monsters.putObject(Integer.toString(monster.id())));
    }
  }

  private void player(PlayerState player, ObjectNode json) {
    json.put("x", player.x())
        .put("y", player.y())
        .put("hp", player.hp())
        .put("maxHp", player.maxHp())
        .put("attack", player.attack())
        .put("defense", player.defense())
        .put("level", player.level())
        .put("experience", player.experience())
        .put("nextLevelAt", player.nextLevelAt())
        .put("gold", player.gold())
        .put("gems", player.gems())
        .put("oil", player.oil())
        .put("lampLit", player.lampLit())
        .put("hungry", player.hungry());
    if (player.food() >= 0) {
      json.put("food", player.food());
    }
    if (player.weapon() != null) {
      item(player.weapon(), json.putObject("weapon"));
    }
    if (player.armor() != null) {
      item(player.armor(), json.putObject("armor"));
    }
    ObjectNode statuses = json.putObject("statuses");
    for (Status status : Status.ALL) {
      Integer turns = player.statuses().get(status);
      if (turns != null) {
        statuses.put(status.word(), turns);
      }
    }
  }

  private void piles(Knowledge knowledge, ObjectNode json) {
    int width = knowledge.width();
    int height = knowledge.height();
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        List<SeenItem> pile = knowledge.items(x, y);
        if (!pile.isEmpty()) {
          items(pile, json.putArray(Integer.toString(y * width + x)));
        }
      }
    }
  }

  private void items(List<SeenItem> items, ArrayNode json) {
    items.forEach(item -> item(item, json.addObject()));
  }

  private void item(SeenItem item, ObjectNode json) {
    json.put("name", item.name());
    if (item.title() != null) {
      json.put("title", item.title());
    }
    ObjectNode entry =
        look(item.look(), itemKinds.putObject(item.name()))
            .put("category", word(item.category()))
            .put("equippable", item.category().equippable());
    ItemKind kind = item.kind();
    if (kind != null) {
      entry.put("attack", kind.attack()).put("defense", kind.defense()).put("range", kind.range());
    }
  }

  private void monster(SeenMonster monster, ObjectNode json) {
    json.put("name", monster.name())
        .put("x", monster.x())
        .put("y", monster.y())
        .put("hp", monster.hp())
        .put("maxHp", monster.maxHp())
        .put("awareness", monster.awareness().word());
    if (monster.title() != null) {
      json.put("title", monster.title());
    }
    ArrayNode statuses = json.putArray("statuses");
    monster.statuses().forEach(status -> statuses.add(status.word()));
    look(monster.kind().look(), monsterKinds.putObject(monster.name()))
        .put("boss", monster.kind().has(Trait.BOSS));
  }

  private static ObjectNode look(Look look, ObjectNode json) {
    return json.put("name", look.name())
        .put("glyph", String.valueOf(look.glyph()))
        .put("colour", look.colour())
        .put("description", look.description());
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
