package dev.undercroft.review;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.undercroft.engine.BadInput;
import dev.undercroft.views.wire.ActionJson;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** A review as the command prints it and the server stores it. docs/review.md lists the fields. */
public final class ReviewJson {
  private ReviewJson() {}

  public static ObjectNode write(Review review) {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("version", review.version())
            .put("verdict", review.verdict().word())
            .put("summary", review.summary())
            .put("horizon", Review.HORIZON);
    ArrayNode causes = json.putArray("causes");
    review.causes().forEach(cause -> write(cause, causes.addObject()));
    ArrayNode mistakes = json.putArray("mistakes");
    review.mistakes().forEach(mistake -> write(mistake, mistakes.addObject()));
    ArrayNode danger = json.putArray("danger");
    for (Review.Danger point : review.danger()) {
      danger.addObject().put("turn", point.turn()).put("chance", point.chance());
    }
    return json;
  }

  /**
   * Reads what {@link #write} wrote.
   *
   * @throws BadInput naming the field at fault
   */
  public static Review read(JsonNode json) {
    String verdict = text(json, "verdict");
    return new Review(
        integer(json, "version"),
        Arrays.stream(Review.Verdict.values())
            .filter(known -> known.word().equals(verdict))
            .findFirst()
            .orElseThrow(() -> new BadInput("a review has the unknown verdict '" + verdict + "'")),
        text(json, "summary"),
        list(json, "danger", at -> new Review.Danger(integer(at, "turn"), chance(at, "chance"))),
        list(json, "mistakes", ReviewJson::mistake),
        list(json, "causes", ReviewJson::cause));
  }

  private static void write(Cause cause, ObjectNode json) {
    json.put("cause", cause.cause())
        .put("turn", cause.turn())
        .put("lastTurn", cause.lastTurn())
        .put("fatal", cause.fatal())
        .put("text", cause.text());
  }

  private static void write(Mistake mistake, ObjectNode json) {
    json.put("turn", mistake.turn())
        .put("lastTurn", mistake.lastTurn())
        .put("floor", mistake.floor())
        .put("call", mistake.call());
    json.set("played", ActionJson.write(mistake.played()));
    json.set("better", ActionJson.write(mistake.better()));
    json.putObject("survival")
        .put("played", mistake.survival().played())
        .put("better", mistake.survival().better());
    ArrayNode line = json.put("text", mistake.text()).putArray("line");
    mistake.line().forEach(action -> line.add(ActionJson.write(action)));
  }

  private static Cause cause(JsonNode json) {
    return new Cause(
        text(json, "cause"),
        integer(json, "turn"),
        integer(json, "lastTurn"),
        json.path("fatal").asBoolean(),
        text(json, "text"));
  }

  private static Mistake mistake(JsonNode json) {
    JsonNode survival = json.path("survival");
    return new Mistake(
        integer(json, "turn"),
        integer(json, "lastTurn"),
        integer(json, "floor"),
        json.hasNonNull("call") ? integer(json, "call") : null,
        ActionJson.read(json.path("played")),
        ActionJson.read(json.path("better")),
        new Mistake.Survival(chance(survival, "played"), chance(survival, "better")),
        text(json, "text"),
        list(json, "line", ActionJson::read));
  }

  private static <T> List<T> list(JsonNode json, String name, Function<JsonNode, T> reader) {
    List<T> list = new ArrayList<>();
    field(json, name, JsonNode::isArray, "a list").forEach(each -> list.add(reader.apply(each)));
    return list;
  }

  private static int integer(JsonNode json, String name) {
    return field(json, name, JsonNode::isInt, "an integer").intValue();
  }

  private static double chance(JsonNode json, String name) {
    return field(json, name, JsonNode::isNumber, "a number").doubleValue();
  }

  private static String text(JsonNode json, String name) {
    return field(json, name, JsonNode::isTextual, "a string").textValue();
  }

  private static JsonNode field(
      JsonNode json, String name, Predicate<JsonNode> fits, String wanted) {
    if (!fits.test(json.path(name))) {
      throw new BadInput("a review's " + name + " must be " + wanted);
    }
    return json.path(name);
  }
}
