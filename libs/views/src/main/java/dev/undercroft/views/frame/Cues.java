package dev.undercroft.views.frame;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Messages;
import dev.undercroft.engine.Notice;
import java.util.List;

/** A turn's events as things to animate, and as lines of the log. */
final class Cues {
  private Cues() {}

  static ArrayNode of(List<Event> events) {
    ArrayNode cues = JsonNodeFactory.instance.arrayNode();
    for (Event event : events) {
      if (event instanceof Event.Moved move) {
        path(cue(cues, "move"), move.fromX(), move.fromY(), move.toX(), move.toY());
      } else if (event instanceof Event.PropMoved move) {
        path(cue(cues, "roll"), move.fromX(), move.fromY(), move.toX(), move.toY());
      } else if (event instanceof Event.Shot shot) {
        path(cue(cues, "shot"), shot.fromX(), shot.fromY(), shot.toX(), shot.toY());
      } else if (event instanceof Event.Hit hit) {
        ObjectNode cue = at(cue(cues, "hit"), hit.x(), hit.y()).put("amount", hit.damage());
        cue.put("onPlayer", hit.target() == Event.PLAYER);
        if (hit.blow() != Event.Blow.SHOT && hit.blow() != Event.Blow.HARM) {
          cue.put("attacker", hit.attacker());
        }
      } else if (event instanceof Event.Died death) {
        at(cue(cues, "death"), death.x(), death.y());
      } else if (event instanceof Event.Healed healed) {
        cue(cues, "heal").put("amount", healed.points());
      } else if (event instanceof Event.Slammed slam) {
        slam.tiles().forEach(tile -> at(cue(cues, "slam"), tile.x(), tile.y()));
      }
    }
    return cues;
  }

  static ArrayNode log(List<Event> events) {
    ArrayNode lines = JsonNodeFactory.instance.arrayNode();
    for (Event event : events) {
      String text = Messages.of(event);
      if (text != null) {
        lines.addObject().put("text", text).put("tone", tone(event));
      }
    }
    return lines;
  }

  private static String tone(Event event) {
    if (event instanceof Event.Hit hit) {
      return hit.target() == Event.PLAYER ? "bad" : "plain";
    } else if (event instanceof Event.Died death) {
      return death.creature() == Event.PLAYER ? "bad" : "good";
    } else if (event instanceof Event.Noted noted) {
      return tone(noted.notice());
    } else if (event instanceof Event.Healed) {
      return "good";
    } else if (event instanceof Event.WoundUp) {
      return "warn";
    } else if (event instanceof Event.StatusChanged || event instanceof Event.Identified) {
      return "magic";
    }
    return "accent";
  }

  private static String tone(Notice notice) {
    return switch (notice) {
      case PICKED_UP, EQUIPPED, USED, DROPPED -> "info";
      case NOTICED, HOWLED, SUMMONED, HUNGRY, LAMP_DIED, NOISE -> "warn";
      case TRAP_SPRUNG, STOLEN, CAUGHT, OUT_OF_TURNS -> "bad";
      case TELEPORTED, MAPPED, RAISED, CLUE -> "magic";
      case WELCOME, VICTORY, GATES_OPENED -> "accent";
      default -> notice.failure() ? "warn" : "plain";
    };
  }

  private static ObjectNode cue(ArrayNode cues, String type) {
    return cues.addObject().put("type", type);
  }

  private static ObjectNode at(ObjectNode cue, int x, int y) {
    cue.putArray("at").add(x).add(y);
    return cue;
  }

  private static void path(ObjectNode cue, int fromX, int fromY, int toX, int toY) {
    at(cue, toX, toY).putArray("from").add(fromX).add(fromY);
  }
}
