package dev.undercroft.sessions.models;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.sessions.play.LiveGame;
import dev.undercroft.views.frame.Frames;
import dev.undercroft.views.scene.Scene;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** The forms of a scene. Each tells a running game's deadline, which only the server knows. */
enum SceneFormat {
  JSON,
  TEXT,
  /** The spectators' form, which the browser plays with. */
  FRAME;

  static SceneFormat of(JsonNode field) {
    if (field.isMissingNode() || field.isNull()) {
      return JSON;
    }
    for (SceneFormat format : values()) {
      if (format.name().equalsIgnoreCase(field.textValue())) {
        return format;
      }
    }
    throw ApiError.invalid("format", "must be one of json, text, frame");
  }

  JsonNode show(LiveGame live) {
    Knowledge known = live.game().knowledge();
    Instant deadline = live.expiresAt();
    return switch (this) {
      case JSON -> dated(Scene.of(known).json(), live);
      case FRAME -> dated(Frames.of(known).json(), live);
      case TEXT -> {
        String text = Scene.of(known).text().stripTrailing() + "\n";
        yield TextNode.valueOf(
            deadline == null
                ? text
                : text + "Act before " + deadline.truncatedTo(ChronoUnit.SECONDS) + ".\n");
      }
    };
  }

  private static ObjectNode dated(ObjectNode scene, LiveGame live) {
    Instant deadline = live.expiresAt();
    return scene.put("expiresAt", deadline == null ? null : deadline.toString());
  }
}
