package dev.undercroft.gateway.mcp;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.undercroft.gateway.proxy.Answer;
import dev.undercroft.service.errors.ApiError;
import io.modelcontextprotocol.server.McpStatelessServerFeatures.AsyncToolSpecification;
import io.modelcontextprotocol.spec.McpSchema.CallToolResult;
import io.modelcontextprotocol.spec.McpSchema.ImageContent;
import io.modelcontextprotocol.spec.McpSchema.Tool;
import io.vertx.core.Future;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import reactor.core.publisher.Mono;

/** What each tool does. mcp/tools.yaml describes them to models. */
final class Tools {
  /** The name under which a request's context holds its {@link GameCalls}. */
  static final String CALLS = "calls";

  /** An argument, and the name under which the context holds it if {@link Message} has cut it. */
  static final String ACTIONS = "actions";

  private static final String GAME_ID = "gameId";
  private static final String EXAM_ID = "examId";
  private static final YAMLMapper YAML = new YAMLMapper();
  private static final JsonNode DESCRIBED = described();

  private Tools() {}

  static List<AsyncToolSpecification> all() {
    return Stream.of(YAML.convertValue(DESCRIBED, Tool[].class)).map(Tools::bound).toList();
  }

  /** Rewrites the {@link Arguments} in the parameters of a {@code tools/call}. */
  static void normaliseArguments(JsonNode params) {
    for (JsonNode tool : DESCRIBED) {
      if (tool.path("name").equals(params.path("name")) && params instanceof ObjectNode call) {
        JsonNode arguments = Arguments.normalised(call.path("arguments"), tool.path("inputSchema"));
        call.set("arguments", Arguments.isEmpty(arguments) ? call.objectNode() : arguments);
      }
    }
  }

  private static JsonNode described() {
    try (InputStream yaml = Tools.class.getResourceAsStream("/mcp/tools.yaml")) {
      return YAML.readTree(yaml);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A refusal is a result, not a protocol error, so that the model gets to read it. */
  private static AsyncToolSpecification bound(Tool tool) {
    return new AsyncToolSpecification(
        tool,
        (context, request) -> {
          JsonObject arguments =
              new JsonObject(
                  new LinkedHashMap<>(Objects.requireNonNullElse(request.arguments(), Map.of())));
          if (context.get(ACTIONS) instanceof RawValue whole) {
            arguments.put(ACTIONS, whole);
          }
          return Mono.fromCompletionStage(
              Future.succeededFuture((GameCalls) context.get(CALLS))
                  .compose(calls -> run(tool.name(), calls, arguments))
                  .otherwise(
                      failure -> text(String.valueOf(ApiError.from(failure).getMessage()), true))
                  .toCompletionStage());
        });
  }

  private static Future<CallToolResult> run(String tool, GameCalls calls, JsonObject arguments) {
    String gameId = arguments.getString(GAME_ID, "");
    return switch (tool) {
      case "rules" ->
          calls
              .metadata(arguments.getString("ruleset"), arguments.getString("track"))
              .map(metadata -> text(TrialTools.guide(metadata)));
      case "new_game" -> newGame(calls, arguments).map(Tools::text);
      case "look" ->
          (gameId.isEmpty()
                  ? calls.openGames().map(Tools::listed)
                  : scene(
                      calls, gameId, arguments.getBoolean("wholeMap", false) ? "full" : "prompt"))
              .map(Tools::text);
      case "act" ->
          calls
              .post(gameId, "/input", input(arguments))
              .map(answer -> text(answer.getString("scene"), answer.containsKey("miss")));
      case "screenshot" ->
          calls
              .get(gameId, "/screenshot?format=base64&scale=2")
              .map(Answer::json)
              .map(Tools::image);
      case "abandon" ->
          calls
              .post(gameId, "/abandon", new JsonObject())
              .map(
                  ended ->
                      text(
                          "Abandoned on floor "
                              + ended.getValue("floor")
                              + " after "
                              + ended.getValue("turns")
                              + " turns."));
      case "new_exam" -> new TrialTools(calls).newExam(arguments).map(Tools::text);
      case "next_trial" ->
          new TrialTools(calls).next(arguments.getString(EXAM_ID, "")).map(Tools::text);
      case "exam_rating" ->
          new TrialTools(calls).rating(arguments.getString(EXAM_ID, "")).map(Tools::text);
      case "review" -> new ReviewTool(calls).review(gameId).map(Tools::text);
      default ->
          throw new IllegalStateException("tools.yaml names a tool that does nothing: " + tool);
    };
  }

  private static Future<String> newGame(GameCalls calls, JsonObject arguments) {
    return calls
        .create(arguments)
        .compose(
            created ->
                ContestNotice.of(calls, arguments.getString("contest"), created.getString(GAME_ID))
                    .compose(
                        notice ->
                            notice.isEmpty()
                                ? firstLook(calls, created)
                                : firstLook(calls, created, notice)));
  }

  static Future<String> firstLook(GameCalls calls, JsonObject created) {
    return firstLook(
        calls, created, "People can watch at " + created.getString("spectatorUrl") + "\n");
  }

  /** If the first scene cannot be fetched, the game still exists, and the model needs its id. */
  private static Future<String> firstLook(GameCalls calls, JsonObject created, String notice) {
    String gameId = created.getString(GAME_ID);
    String opening = "gameId: " + gameId + "\n" + notice;
    return scene(calls, gameId, "prompt")
        .otherwise("Call look to see the game.")
        .map(scene -> opening + scene);
  }

  private static Future<String> scene(GameCalls calls, String gameId, String format) {
    return calls.get(gameId, "/scene?format=" + format).map(Answer::text);
  }

  private static JsonObject input(JsonObject arguments) {
    if (Stream.of("choice", "moves", ACTIONS).filter(arguments::containsKey).count() != 1) {
      throw ApiError.of(
          400, "Give either choice or actions. A trial also takes moves in their place.");
    }
    String moves = arguments.getString("moves");
    return new JsonObject()
        .put("label", arguments.getValue("choice"))
        .put("text", moves == null ? null : "Action: " + moves)
        .put(ACTIONS, arguments.getValue(ACTIONS))
        .put("reasoning", arguments.getValue("reasoning"))
        .put("format", "prompt");
  }

  private static String listed(JsonObject page) {
    List<String> lines =
        page.getJsonArray("games").stream()
            .map(JsonObject.class::cast)
            .map(game -> game.getString(GAME_ID) + " at turn " + game.getValue("totalTurns"))
            .toList();
    return lines.isEmpty()
        ? "You have no open game."
        : "Your open games:\n" + String.join("\n", lines);
  }

  private static CallToolResult image(JsonObject picture) {
    return CallToolResult.builder()
        .addContent(
            ImageContent.builder(picture.getString("data"), picture.getString("mimeType")).build())
        .build();
  }

  private static CallToolResult text(String text) {
    return text(text, false);
  }

  private static CallToolResult text(String text, boolean failed) {
    return CallToolResult.builder().addTextContent(text).isError(failed).build();
  }
}
