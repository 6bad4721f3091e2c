package dev.undercroft.headless;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.ranking.Suite;
import dev.undercroft.replay.ReplayJson;
import dev.undercroft.views.affordances.Affordances;
import dev.undercroft.views.guide.Guide;
import dev.undercroft.views.input.CallLimit;
import dev.undercroft.views.input.Input;
import dev.undercroft.views.input.Played;
import dev.undercroft.views.input.Usage;
import dev.undercroft.views.picture.Picture;
import dev.undercroft.views.scene.Scene;
import dev.undercroft.views.wire.ActionJson;
import dev.undercroft.views.wire.InvalidFields;
import dev.undercroft.views.wire.ObservationJson;
import dev.undercroft.views.wire.OutcomeJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What each JSON request does. The answers have the shapes of the server's. */
final class Operations implements AutoCloseable {
  static final int ENDED_GAMES_KEPT = 500;
  static final int MAX_GAMES = 20_000;

  private static final Pattern SLOT = Pattern.compile("slot-(\\d{1,9})");

  private final Rulesets rulesets;
  private final Consumer<HeadlessGame> onEnd;
  private final int maxGames;
  private final Map<String, HeadlessGame> games = new LinkedHashMap<>();
  private final ExamOperations exams;
  private final SharedMemory memory;
  private long created;
  private @Nullable Batch batch;

  Operations(Rulesets rulesets, Consumer<HeadlessGame> onEnd) {
    this(rulesets, onEnd, SharedMemory.NONE, MAX_GAMES);
  }

  Operations(Rulesets rulesets, Consumer<HeadlessGame> onEnd, SharedMemory memory, int maxGames) {
    this.memory = memory;
    this.rulesets = rulesets;
    this.onEnd = onEnd;
    this.maxGames = maxGames;
    exams = new ExamOperations(onEnd, this::hold);
  }

  ObjectNode answer(JsonNode json) {
    Request request = new Request(json);
    return switch (json.path("op").asText("")) {
      case "create" -> create(request);
      case "step" -> withProgress(request, Operations::step);
      case "observe" -> withProgress(request, Operations::observe);
      case "copy" -> register(game(request).copy());
      case "screenshot" -> screenshot(game(request).known(), request);
      case "abandon" -> abandon(game(request), request);
      case "replay" -> replay(game(request));
      case "forget" -> json.hasNonNull("examId") ? exams.forget(request) : forget(request);
      case "metadata" -> metadata(request);
      case "batch" -> open(new Batch(request, request.ruleset(rulesets), onEnd, memory));
      case "trials" -> ExamOperations.withFamilies(object());
      case "exam" -> exams.create(request);
      case "next" -> exams.next(request);
      case "rating" -> exams.rating(request);
      case "bot" -> playBot(game(request), request);
      case "bots" -> object().putPOJO("bots", BotPlay.names(request.ruleset(rulesets)));
      case "suites" -> suites();
      default ->
          throw new InvalidFields(
              "op",
              "must be one of create, step, observe, copy, screenshot, abandon, replay, forget, metadata, batch, trials, exam, next, rating, bot, bots, suites");
    };
  }

  Batch batch() {
    if (batch == null) {
      throw new BadInput("send {\"op\":\"batch\"} before asking about a batch");
    }
    return batch;
  }

  /** Stops the batch's threads. */
  @Override
  public void close() {
    if (batch != null) {
      batch.close();
    }
  }

  private ObjectNode open(Batch opened) {
    close();
    batch = opened;
    return opened.layout();
  }

  private ObjectNode create(Request request) {
    Ruleset ruleset = request.ruleset(rulesets);
    return register(
        HeadlessGame.start(
            ruleset,
            request.source(ruleset, request.seed()),
            request.track(),
            request.text("modelId"),
            onEnd));
  }

  private ObjectNode metadata(Request request) {
    Ruleset ruleset = request.ruleset(rulesets);
    ObjectNode metadata = Guide.metadata(ruleset, request.track());
    return ruleset.holdsTrials() ? ExamOperations.withFamilies(metadata) : metadata;
  }

  private ObjectNode register(HeadlessGame game) {
    return state(game.known()).put("gameId", hold(game));
  }

  private String hold(HeadlessGame game) {
    if ((created + 1) % ENDED_GAMES_KEPT == 0 || games.size() >= maxGames) {
      forgetOldEndedGames();
    }
    if (games.size() >= maxGames) {
      throw new Refusal(429, maxGames + " games are held: free some with {\"op\":\"forget\"}.");
    }
    created++;
    String id = "game-" + created;
    games.put(id, game);
    return id;
  }

  /** A long evaluation would otherwise hold every game that it ever played. */
  private void forgetOldEndedGames() {
    List<String> ended =
        games.entrySet().stream()
            .filter(game -> game.getValue().over())
            .map(Map.Entry::getKey)
            .toList();
    ended.subList(0, Math.max(0, ended.size() - ENDED_GAMES_KEPT)).forEach(games::remove);
  }

  private HeadlessGame game(Request request) {
    String id = request.text("gameId");
    if (id == null) {
      throw new InvalidFields("gameId", "is required");
    }
    Matcher slot = SLOT.matcher(id);
    HeadlessGame game =
        slot.matches() ? batch().game(Integer.parseInt(slot.group(1))) : games.get(id);
    if (game == null) {
      throw new Refusal(404, "No such game.");
    }
    return game;
  }

  private ObjectNode forget(Request request) {
    String id = request.text("gameId");
    if (id == null || games.remove(id) == null) {
      throw new Refusal(404, "No such game.");
    }
    exams.abandonTrial(id);
    return object().put("gameId", id);
  }

  private ObjectNode withProgress(
      Request request, BiFunction<HeadlessGame, Request, ObjectNode> operation) {
    HeadlessGame game = game(request);
    boolean wanted = request.flag("progress");
    ObjectNode answer = operation.apply(game, request);
    return wanted ? answer.set("progress", Progress.json(game.known())) : answer;
  }

  private static ObjectNode step(HeadlessGame game, Request request) {
    JsonNode json = request.json();
    String format = format(request);
    game.requireTurn(ActionJson.readExpectedTurn(json));
    if (json.has("action")) {
      game.play(ActionJson.read(json), ActionJson.readReasoning(json));
      return observe(game, request);
    }
    Played played = game.play(Input.read(json), ActionJson.readReasoning(json), Usage.read(json));
    Knowledge after = game.known();
    Affordances next = Affordances.of(after, played.track());
    ObjectNode answer = CallLimit.tell(played.json(after, next), after, game.callsMade());
    return format.equals("prompt")
        ? answer.put("scene", played.text(after, next) + CallLimit.warning(after, game.callsMade()))
        : answer.set("scene", scene(game, format));
  }

  /** Without a format, the contract's observation. */
  private static ObjectNode observe(HeadlessGame game, Request request) {
    Knowledge known = game.known();
    if (request.text("format") == null) {
      return state(known);
    }
    ObjectNode answer = object().set("scene", scene(game, format(request)));
    answer.set("affordances", game.affordances().json());
    return answer.set("outcome", OutcomeJson.write(known.outcome()));
  }

  private static String format(Request request) {
    return request.oneOf("format", "json", "text", "full", "prompt");
  }

  private static JsonNode scene(HeadlessGame game, String format) {
    Scene scene = Scene.of(game.known());
    return switch (format) {
      case "json" -> scene.json();
      case "text" -> TextNode.valueOf(scene.text());
      case "full" -> TextNode.valueOf(scene.fullText());
      default -> TextNode.valueOf(scene.text() + game.affordances().text());
    };
  }

  static ObjectNode state(Knowledge known) {
    return object()
        .putRawValue("observation", new RawValue(new String(ObservationJson.bytes(known), UTF_8)))
        .set("outcome", OutcomeJson.write(known.outcome()));
  }

  private static ObjectNode screenshot(Knowledge known, Request request) {
    ObjectNode answer = object().put("turn", known.turn());
    if (request.oneOf("format", "png", "rgb").equals("png")) {
      return answer
          .put("mimeType", "image/png")
          .put("data", Picture.png(known, request.number("scale", 1, Picture.MAX_SCALE)));
    }
    Knowledge.Box box = Picture.window(known);
    return answer
        .put("width", (box.right() - box.left() + 1) * Picture.TILE)
        .put("height", (box.bottom() - box.top() + 1) * Picture.TILE)
        .put("data", Picture.rgb(known, box));
  }

  private static ObjectNode playBot(HeadlessGame game, Request request) {
    BotPlay.play(game, request);
    return state(game.known());
  }

  private static ObjectNode suites() {
    ObjectNode answer = object();
    ArrayNode suites = answer.putArray("suites");
    for (Suite suite : Suite.ALL) {
      suites
          .addObject()
          .put("name", suite.name())
          .put("ruleset", suite.ruleset())
          .putPOJO("seeds", suite.seeds());
    }
    return answer;
  }

  private static ObjectNode abandon(HeadlessGame game, Request request) {
    game.abandon();
    return object()
        .put("gameId", request.text("gameId"))
        .put("status", "abandoned")
        .put("floor", game.known().floor())
        .put("turns", game.known().turn());
  }

  private static ObjectNode replay(HeadlessGame game) {
    try {
      return (ObjectNode) new ObjectMapper().readTree(ReplayJson.write(game.replay()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }
}
