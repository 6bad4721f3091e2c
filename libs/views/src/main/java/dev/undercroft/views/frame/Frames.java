package dev.undercroft.views.frame;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Game;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.Revelation;
import dev.undercroft.engine.kinds.Achievement;
import dev.undercroft.views.scene.TrialText;
import dev.undercroft.views.wire.OutcomeJson;
import java.util.List;

/** Makes frames. */
public final class Frames {
  private Frames() {}

  /** What the player knows now. */
  public static Frame of(Knowledge knowledge) {
    return new Frame(fields(knowledge, knowledge), Tiles.of(knowledge, knowledge));
  }

  /** The whole floor and what each monster knows. It is a secret until the game has ended. */
  public static Frame revealed(Game game) {
    Revelation truth = game.reveal();
    ObjectNode fields = fields(truth.everything(), game.knowledge());
    ObjectNode minds = fields.putObject("minds");
    for (Revelation.Mind mind : truth.minds()) {
      ObjectNode json = minds.putObject(Integer.toString(mind.monster().id()));
      json.set("sees", Tiles.spans(mind.visible()));
      json.set("remembers", Tiles.spans(mind.remembered()));
      Position quarry = mind.quarry();
      if (quarry != null) {
        json.putArray("quarry").add(quarry.x()).add(quarry.y());
      }
    }
    return new Frame(fields, Tiles.of(truth.everything(), game.knowledge()));
  }

  private static ObjectNode fields(Knowledge shown, Knowledge player) {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("formatVersion", Frame.FORMAT_VERSION)
            .put("turn", player.turn())
            .put("title", player.title())
            .put("fourWay", player.options().fourWay())
            .put("score", player.score());
    json.set("outcome", OutcomeJson.write(player.outcome()));
    if (player.causeOfDeath() != null) {
      json.put("causeOfDeath", player.causeOfDeath());
    }
    json.putObject("floor")
        .put("number", player.floor())
        .put("count", player.floorCount())
        .put("name", player.floorName())
        .put("width", player.width())
        .put("height", player.height())
        .put("dark", player.dark());
    Things.write(shown, json);
    threats(shown, json.putArray("threats"));
    achievements(player.achievements(), json.putArray("achievements"));
    json.set("events", Cues.of(player.events()));
    json.set("log", Cues.log(player.events()));
    player.hints().forEach(json.putArray("hints")::add);
    if (player.brief() != null) {
      labels(shown, json.putArray("labels"));
    }
    return TrialText.addTo(json, player);
  }

  private static void labels(Knowledge knowledge, ArrayNode json) {
    for (Label label : Label.allIn(knowledge)) {
      json.addObject()
          .put("x", label.x())
          .put("y", label.y())
          .put("text", label.text())
          .put("colour", label.colour());
    }
  }

  private static void threats(Knowledge knowledge, ArrayNode json) {
    Knowledge.Box view = knowledge.view();
    for (int y = view.top(); y <= view.bottom(); y++) {
      for (int x = view.left(); x <= view.right(); x++) {
        if (knowledge.threatened(x, y)) {
          json.addArray().add(x).add(y);
        }
      }
    }
  }

  private static void achievements(List<Achievement> earned, ArrayNode json) {
    for (Achievement achievement : earned) {
      json.addObject()
          .put("name", achievement.name())
          .put("ability", achievement.ability().word())
          .put("description", achievement.description());
    }
  }
}
