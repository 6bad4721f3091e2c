package dev.undercroft.sessions.models;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.sessions.play.LiveGame;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.frame.Frames;
import dev.undercroft.views.input.CallLimit;
import dev.undercroft.views.input.Played;
import dev.undercroft.views.scene.Scene;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** The forms of a scene. Each tells a running game's deadline, which only the server knows. */
enum SceneFormat {
  JSON,
  TEXT,
  /** The text with the whole known map. */
  FULL,
  /** The text with the choices after it: all that a model needs to read. */
  PROMPT,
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
    throw ApiError.invalid("format", "must be one of json, text, full, prompt, frame");
  }

  JsonNode show(LiveGame live) {
    Knowledge known = live.game().knowledge();
    return switch (this) {
      case JSON -> withDeadline(Scene.of(known).json(), live);
      case FRAME -> withDeadline(Frames.of(known).json(), live);
      case TEXT -> withDeadline(Scene.of(known).text(), live);
      case FULL -> withDeadline(Scene.of(known).fullText(), live);
      case PROMPT ->
          withDeadline(
              Scene.of(known).text() + Affordances.of(known, live.track()).text() + callsLeft(live),
              live);
    };
  }

  /** A prompt also tells what came of the input. */
  JsonNode show(LiveGame live, Played played, Affordances next) {
    return this == PROMPT
        ? withDeadline(played.text(live.game().knowledge(), next) + callsLeft(live), live)
        : show(live);
  }

  private static String callsLeft(LiveGame live) {
    return CallLimit.warning(live.game().knowledge(), live.callsMade());
  }

  private static JsonNode withDeadline(String text, LiveGame live) {
    Instant deadline = live.expiresAt();
    return TextNode.valueOf(
        deadline == null
            ? text
            : text + "Act before " + deadline.truncatedTo(ChronoUnit.SECONDS) + ".\n");
  }

  private static ObjectNode withDeadline(ObjectNode scene, LiveGame live) {
    Instant deadline = live.expiresAt();
    return scene.put("expiresAt", deadline == null ? null : deadline.toString());
  }
}
