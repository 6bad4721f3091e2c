package dev.undercroft.views.guide;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Direction;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Track;
import dev.undercroft.engine.kinds.ItemKind;
import dev.undercroft.engine.kinds.Look;
import dev.undercroft.engine.kinds.MonsterKind;
import dev.undercroft.engine.kinds.Terrain;
import dev.undercroft.views.affordances.Macro;
import dev.undercroft.views.input.Input;
import dev.undercroft.views.input.Keys;
import dev.undercroft.views.wire.AgentText;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The guide as JSON, for programs. */
final class Metadata {
  private Metadata() {}

  static ObjectNode of(Ruleset ruleset, Track track) {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("ruleset", ruleset.id())
            .put("track", track.word())
            .put("description", ruleset.description())
            .put("goal", RuleText.goal(ruleset));
    RuleText.of(ruleset, track).forEach(json.putArray("rules")::add);
    actions(ruleset, json.putArray("actions"));
    Direction.ALL.stream().map(Direction::word).forEach(json.putArray("directions")::add);
    Keys.meanings(track).forEach(json.putObject("keys")::put);
    glyphs(ruleset, json.putObject("glyphs"));
    json.putObject("limits")
        .put("turnCap", ruleset.turnCap())
        .put("floors", ruleset.floors().size())
        .put("packSize", ruleset.hero().packSize())
        .put("sightRadius", Ruleset.SIGHT_RADIUS)
        .put("macroTurns", track == Track.BARE ? 0 : Macro.MAX_TURNS)
        .put("actionsInAnInput", Input.MAX_ACTIONS)
        .put("replyCharacters", Input.MAX_REPLY)
        .put("reasoningCharacters", AgentText.MAX_REASONING);
    ArrayNode monsters = json.putArray("monsters");
    ruleset
        .monsters()
        .forEach(
            kind ->
                named(monsters, kind.look())
                    .put("hp", kind.hp())
                    .put("attack", kind.attack())
                    .put("defense", kind.defense())
                    .put("traits", Traits.of(kind)));
    ArrayNode items = json.putArray("items");
    ruleset
        .items()
        .forEach(
            kind ->
                named(items, kind.look())
                    .put("type", kind.category().word())
                    .put("traits", Traits.of(kind)));
    ArrayNode achievements = json.putArray("achievements");
    ruleset
        .achievements()
        .forEach(
            deed ->
                achievements
                    .addObject()
                    .put("name", deed.name())
                    .put("ability", deed.ability().word())
                    .put("points", deed.points())
                    .put("description", deed.description()));
    ArrayNode levels = json.putArray("levels");
    ruleset
        .lessons()
        .forEach(
            lesson ->
                levels
                    .addObject()
                    .put("name", lesson.name())
                    .put("ability", lesson.ability().word())
                    .put("description", lesson.description()));
    return json;
  }

  private static void actions(Ruleset ruleset, ArrayNode json) {
    action(json, "move", "Step, or attack, open, dig or push what is there.", "direction");
    action(json, "attack", "Strike the next tile.", "direction");
    if (ruleset.hasBows()) {
      action(json, "ranged_attack", "Shoot the equipped bow.", "direction", "distance");
    }
    action(json, "wait", "Let a turn pass.");
    action(json, "pickup", "Take the top item from your tile.");
    action(json, "drop", "Put an item down.", "itemType");
    action(json, "use", "Drink, read, eat or light an item.", "itemType");
    action(json, "equip", "Wield or wear an item.", "itemType");
    action(json, "enter_portal", "Take the stairs or the portal under you.");
  }

  private static void action(ArrayNode json, String name, String description, String... fields) {
    List.of(fields)
        .forEach(
            json.addObject().put("action", name).put("description", description).putArray("fields")
                ::add);
  }

  private static void glyphs(Ruleset ruleset, ObjectNode json) {
    Map<String, String> names = new TreeMap<>(Map.of("@", "you"));
    Stream.of(
            ruleset.terrains().stream().map(Terrain::look),
            ruleset.monsters().stream().map(MonsterKind::look),
            ruleset.items().stream().map(ItemKind::look))
        .flatMap(looks -> looks)
        .forEach(
            look ->
                names.merge(
                    String.valueOf(look.glyph()), look.name(), (some, more) -> some + ", " + more));
    names.forEach(json::put);
  }

  private static ObjectNode named(ArrayNode list, Look look) {
    return list.addObject()
        .put("name", look.name())
        .put("glyph", String.valueOf(look.glyph()))
        .put("description", look.description());
  }
}
