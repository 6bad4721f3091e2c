package dev.undercroft.cli.bench.abuse;

import static dev.undercroft.cli.bench.abuse.Guests.WAIT;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.bench.abuse.Abuser.Call;
import dev.undercroft.cli.bench.abuse.Guests.Game;
import dev.undercroft.cli.bench.load.Threads;
import dev.undercroft.cli.bench.stack.BenchArena;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Http;
import dev.undercroft.cli.system.Waiting;
import dev.undercroft.engine.Outcome;
import dev.undercroft.views.wire.OutcomeJson;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one guest or visitor can do to an arena with legal requests. An instance plays one scenario.
 * Each is bounded by a count, and those that repeat also by the time.
 */
final class Scenarios {
  /** By then every monster has looked around, and the game has its full weight. */
  private static final int FIRST_WAITS = 8;

  private static final int WAITS_A_REQUEST = 100;
  private static final int MOST_ROUNDS = 500;
  private static final Duration IMPATIENT = Duration.ofSeconds(1);

  /** One of the methods below. */
  interface Scenario {
    void play(Scenarios scenarios) throws InterruptedException;
  }

  private final Http visitor;
  private final Abuser abuser;
  private final Guests guests;
  private final Size size;
  private final Random random;
  private final AtomicReference<@Nullable String> endedHeavyGame;

  /** {@code endedHeavyGame} passes the game that ends in a late death on to later scenarios. */
  Scenarios(
      Http visitor,
      Abuser abuser,
      Size size,
      Random random,
      AtomicReference<@Nullable String> endedHeavyGame) {
    this.visitor = visitor;
    this.abuser = abuser;
    this.guests = new Guests(visitor, abuser);
    this.size = size;
    this.random = random;
    this.endedHeavyGame = endedHeavyGame;
  }

  static Map<String, Scenario> all() {
    Map<String, Scenario> all = new LinkedHashMap<>();
    all.put("invalid-levels", Scenarios::invalidLevels);
    all.put("long-reasoning", Scenarios::longReasoning);
    all.put("long-replies", Scenarios::longReplies);
    all.put("long-item-names", Scenarios::longItemNames);
    all.put("dense-bodies", Scenarios::denseBodies);
    all.put("one-idempotency-key", Scenarios::oneIdempotencyKey);
    all.put("all-in-sight", Scenarios::allInSight);
    all.put("previews", Scenarios::previews);
    all.put("late-death", Scenarios::lateDeath);
    all.put("refused-loads", Scenarios::refusedLoads);
    all.put("screenshots", Scenarios::screenshots);
    all.put("many-games", Scenarios::manyGames);
    all.put("many-streams", Scenarios::manyStreams);
    all.put("long-inputs", Scenarios::longInputs);
    all.put("pictures", Scenarios::pictures);
    all.put("revealed-frames", Scenarios::revealedFrames);
    return all;
  }

  void play(Scenario scenario) throws InterruptedException {
    scenario.play(this);
    guests.abandonAll();
  }

  private void invalidLevels() {
    Http guest = guests.newGuest();
    for (int i = 0; i < 30; i++) {
      abuser.ask(Guests.create(guest, CostlyLevels.invalid(random)).expecting(400));
    }
  }

  /** Every turn must play, even once its text is no longer kept. */
  private void longReasoning() {
    Game game = guests.start(CostlyLevels.quiet());
    for (int turn = 0; turn < size.wordyTurns(); turn++) {
      abuser.insist(game.post("/action", Map.of("action", "wait", "reasoning", ideographs(8000))));
    }
  }

  private void longReplies() throws InterruptedException {
    Game game = guests.start(CostlyLevels.quiet());
    repeat(
        1, unused -> game.post("/input", Map.of("text", ideographs(199_000) + "\nAction: wait")));
  }

  /** An action is stored whole, with the name of an item that the player does not have. */
  private void longItemNames() throws InterruptedException {
    Game game = guests.start(CostlyLevels.quiet());
    repeat(
        1,
        unused -> {
          List<Map<String, String>> drops =
              Stream.generate(() -> Map.of("action", "drop", "itemType", ideographs(200)))
                  .limit(1500)
                  .toList();
          return game.post("/input", Map.of("actions", drops)).expecting(200, 409);
        });
  }

  /** JSON that costs the most to parse and validate for its size, on each route that reads some. */
  private void denseBodies() throws InterruptedException {
    Game game = guests.start(CostlyLevels.quiet());
    List<Map<?, ?>> overTheLimit = Collections.nCopies(300_000, Map.of());
    List<Map<?, ?>> withinIt = Collections.nCopies(99_000, Map.of());
    List<Map<?, ?>> faulty = Collections.nCopies(49_000, Map.of("action", 0));
    Map<String, ?> act =
        Map.of("name", "act", "arguments", Map.of("gameId", game.id(), "actions", faulty));
    List<Call> calls =
        List.of(
            Call.post(game.owner(), BenchArena.GAMES, Map.of("level", overTheLimit)).expecting(400),
            game.post("/input", Map.of("actions", withinIt)).expecting(400),
            Call.post(
                game.owner(),
                "/mcp",
                Map.of("jsonrpc", "2.0", "id", 1, "method", "tools/call", "params", act)));
    repeat(calls.size(), calls::get);
  }

  private void oneIdempotencyKey() throws InterruptedException {
    Http guest = guests.newGuest().header("Idempotency-Key", "the-same");
    List<Call> creates =
        random
            .ints(150)
            .mapToObj(seed -> Call.post(guest, BenchArena.GAMES, Map.of("seed", seed)))
            .map(create -> create.expecting(201, 400))
            .toList();
    atOnce(creates, size.scenario());
  }

  private void allInSight() throws InterruptedException {
    List<Game> games = new ArrayList<>(List.of(guests.start(CostlyLevels.allInSight())));
    for (int i = 1; i < 3; i++) {
      guests.tryToStart(CostlyLevels.allInSight()).ifPresent(games::add);
    }
    repeat(games.size(), player -> games.get(player).post("/action", WAIT));
  }

  private void previews() throws InterruptedException {
    String preview = "/api/maps/preview?generator=wfc&sample=ruins&size=200x200&seed=";
    repeat(20, unused -> Call.get(visitor, preview + random.nextInt()).expecting(200, 400));
  }

  private void lateDeath() {
    Game game = guests.start(CostlyLevels.heavy(random));
    for (int turn = 0; turn < size.lateTurn(); turn += WAITS_A_REQUEST) {
      abuser.insist(game.play(WAITS_A_REQUEST, WAIT));
    }
    JsonNode last = abuser.insist(game.play(CostlyLevels.STEPS_TO_DEATH, CostlyLevels.STEP_OUT));
    if (!(OutcomeJson.read(last.path("outcome")) instanceof Outcome.Ended)) {
      throw new Failure("the player of the heavy level did not die");
    }
    // Until the spectator has the ending, it is still working on it.
    if (!Waiting.until(Duration.ofMinutes(1), () -> visitor.answers(watch(game.id(), "/replay")))) {
      throw new Failure("the heavy game's replay never came");
    }
    endedHeavyGame.set(game.id());
  }

  private void refusedLoads() throws InterruptedException {
    Game anothers = new Game(guests.newGuest(), endedHeavyGame());
    List<Call> calls =
        List.of(
            anothers.get("").expecting(404),
            anothers.post("/fork", Map.of("turn", 99_999)).expecting(400));
    repeat(calls.size(), calls::get);
  }

  private void screenshots() throws InterruptedException {
    Game game = guests.start(CostlyLevels.heavy(random));
    abuser.insist(game.play(FIRST_WAITS, WAIT));
    atOnce(Collections.nCopies(70, game.get("/screenshot?scale=4")), size.scenario());
  }

  private void manyGames() {
    heavyGames(44);
  }

  private void manyStreams() throws InterruptedException {
    atOnce(
        heavyGames(36).stream()
            .map(game -> Call.get(visitor, watch(game.id(), "/stream")))
            .toList(),
        size.scenario());
  }

  private void longInputs() throws InterruptedException {
    List<Game> games = heavyGames(3);
    // The answer is 409 if an input before it has brought the game to its turn cap.
    repeat(games.size(), player -> games.get(player).play(10_000, WAIT).expecting(200, 409));
  }

  private void pictures() throws InterruptedException {
    String id = endedHeavyGame();
    List<String> routes = List.of("/replay.gif?from=", "/picture.png?turn=", "/frames?from=");
    abuser.send(Call.get(visitor, watch(id, "/timeline")), IMPATIENT);
    repeat(
        routes.size(),
        i -> Call.get(visitor, watch(id, routes.get(i) + random.nextInt(size.lateTurn()))));
  }

  /** First the caller leaves, and then it stays. */
  private void revealedFrames() throws InterruptedException {
    Call frames = Call.get(visitor, watch(endedHeavyGame(), "/frames?reveal=true&count=500"));
    atOnce(List.of(frames, frames), IMPATIENT);
    atOnce(List.of(frames, frames), size.scenario());
  }

  /** Opens them in turn, as many as the arena allows, and at least one. */
  private List<Game> heavyGames(int count) {
    List<Game> games = new ArrayList<>(List.of(guests.start(CostlyLevels.heavy(random))));
    abuser.insist(games.get(0).play(FIRST_WAITS, WAIT));
    for (int i = 1; i < Math.min(count, size.mostHeavyGames()); i++) {
      guests
          .tryToStart(CostlyLevels.heavy(random))
          .ifPresent(
              game -> {
                games.add(game);
                abuser.ask(game.play(FIRST_WAITS, WAIT));
              });
    }
    return games;
  }

  private void atOnce(List<Call> calls, Duration patience) throws InterruptedException {
    Threads.run(calls.size(), i -> abuser.send(calls.get(i), patience));
  }

  /** Each caller sends its next request as soon as it has an answer, and leaves at the end. */
  private void repeat(int callers, IntFunction<Call> next) throws InterruptedException {
    Instant until = Instant.now().plus(size.scenario());
    Threads.run(
        callers,
        caller -> {
          for (int round = 0; round < MOST_ROUNDS && Instant.now().isBefore(until); round++) {
            abuser.send(next.apply(caller), Duration.between(Instant.now(), until));
          }
        });
  }

  private String endedHeavyGame() {
    String id = endedHeavyGame.get();
    if (id == null) {
      throw new Failure("late-death left no game to ask for");
    }
    return id;
  }

  /** Three bytes each in UTF-8, and too random to compress. */
  private String ideographs(int count) {
    return new String(random.ints(count, 0x4e00, 0x9fa5).toArray(), 0, count);
  }

  private static String watch(String gameId, String route) {
    return "/api/games/" + gameId + route;
  }
}
