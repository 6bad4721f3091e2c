package dev.undercroft.views.scene;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenItem;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.Visibility;
import dev.undercroft.engine.kinds.Achievement;
import dev.undercroft.engine.kinds.Status;
import dev.undercroft.views.wire.OutcomeJson;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The scene as JSON, without its hash. */
final class SceneJson {
  private SceneJson() {}

  static ObjectNode write(Knowledge known) {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("ruleset", known.ruleset().id())
            .put("turn", known.turn())
            .put("turnCap", known.turnCap())
            .put("floor", known.floor())
            .put("floors", known.floorCount())
            .put("floorName", known.floorName())
            .put("dark", known.dark())
            .put("score", known.score());
    player(known.player(), json.putObject("player"));
    map(known, json);
    ArrayNode things = json.putArray("things");
    Thing.allIn(known).forEach(thing -> thing(known, thing, things.addObject()));
    pack(known, json.putArray("pack"));
    ObjectNode identified = json.putObject("identified");
    known.identified().forEach((disguise, kind) -> identified.put(disguise, kind.name()));
    known.achievements().stream()
        .map(Achievement::name)
        .forEach(json.putArray("achievements")::add);
    known.messages().forEach(json.putArray("messages")::add);
    Scene.warnings(known).forEach(json.putArray("warnings")::add);
    return json.set("outcome", OutcomeJson.write(known.outcome()));
  }

  private static void player(PlayerState player, ObjectNode json) {
    json.putArray("position").add(player.x()).add(player.y());
    json.put("hp", player.hp())
        .put("maxHp", player.maxHp())
        .put("attack", player.attack())
        .put("defense", player.defense())
        .put("level", player.level())
        .put("experience", player.experience())
        .put("gold", player.gold())
        .put("gems", player.gems())
        .put("food", player.food() < 0 ? null : Integer.valueOf(player.food()))
        .put("oil", player.oil())
        .put("lampLit", player.lampLit());
    player.statuses().keySet().stream().map(Status::word).forEach(json.putArray("statuses")::add);
  }

  private static void map(Knowledge known, ObjectNode scene) {
    KnownMap map = new KnownMap(known, known.width(), known.height());
    Knowledge.Box box = map.box();
    ObjectNode json = scene.putObject("map");
    json.putArray("origin").add(box.left()).add(box.top());
    map.rows().forEach(json.putArray("rows")::add);
    ArrayNode visible = json.putArray("visible");
    for (int y = box.top(); y <= box.bottom(); y++) {
      StringBuilder row = new StringBuilder();
      for (int x = box.left(); x <= box.right(); x++) {
        row.append(known.visibility(x, y) == Visibility.VISIBLE ? '*' : ' ');
      }
      visible.add(row.toString());
    }
    ObjectNode legend = scene.putObject("legend");
    map.legend()
        .forEach((glyph, names) -> legend.put(glyph.toString(), String.join(" or ", names)));
  }

  private static void thing(Knowledge known, Thing thing, ObjectNode json) {
    Position at = thing.at();
    json.put("kind", thing.kind().name().toLowerCase(Locale.ROOT)).put("name", thing.name());
    json.putArray("position").add(at.x()).add(at.y());
    json.put("direction", thing.bearing().direction())
        .put("distance", thing.bearing().distance())
        .put("visible", known.visibility(at.x(), at.y()) == Visibility.VISIBLE);
    SeenMonster monster = thing.monster();
    if (monster != null) {
      json.put("id", monster.id()).put("hp", monster.hp()).put("maxHp", monster.maxHp());
    }
    thing.notes().forEach(json.putArray("notes")::add);
  }

  private static void pack(Knowledge known, ArrayNode json) {
    PlayerState player = known.player();
    item(player.weapon(), true, json);
    item(player.armor(), true, json);
    known.pack().forEach(item -> item(item, false, json));
  }

  private static void item(@Nullable SeenItem item, boolean equipped, ArrayNode pack) {
    if (item != null) {
      pack.addObject()
          .put("name", item.name())
          .put("type", item.category().word())
          .put("equipped", equipped)
          .put("identified", item.kind() != null);
    }
  }
}
