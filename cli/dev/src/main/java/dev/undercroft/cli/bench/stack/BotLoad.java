package dev.undercroft.cli.bench.stack;

import dev.undercroft.cli.bench.bare.BarePath;
import dev.undercroft.cli.bench.load.LoadConnection;
import dev.undercroft.cli.bench.load.Threads;
import dev.undercroft.cli.bench.load.Timings;
import dev.undercroft.cli.stack.RunningStack;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Bots that play recorded games, each sending its next action as soon as it has an answer. */
final class BotLoad implements AutoCloseable {
  private static final Pattern GAME_ID = Pattern.compile("\"gameId\":\"([^\"]+)");

  private final String url;
  private final String key;
  private final Start start;
  private final Consumer<String> abandon;
  private final List<ScriptedGame> scriptedGames;

  /** Begins a game, and gives its id. */
  private interface Start {
    String on(LoadConnection connection, RequestScript game) throws IOException;
  }

  /** What one interval of play measured. */
  record Measurement(long turns, double seconds) {}

  /** A bot's place in its game, which it keeps between intervals. */
  private static final class ScriptedGame {
    private int games;
    private String gameId = "";
    private Iterator<String> rest = Collections.emptyIterator();
  }

  private BotLoad(String url, String key, Start start, Consumer<String> abandon) {
    this.url = url;
    this.key = key;
    this.start = start;
    this.abandon = abandon;
    this.scriptedGames = Stream.generate(ScriptedGame::new).limit(TurnBenchmarks.BOTS).toList();
  }

  static BotLoad on(RunningStack arena) {
    BenchArena.Player player = BenchArena.player(arena, "bench");
    return new BotLoad(
        arena.localUrl(),
        player.key(),
        (connection, game) -> create(connection, game, player),
        player::abandon);
  }

  static BotLoad on(BarePath bare) {
    return new BotLoad(
        bare.url(),
        "cra_" + "0".repeat(64),
        (connection, game) -> UUID.randomUUID().toString(),
        gameId -> {});
  }

  Measurement play(int bots, Duration time) throws InterruptedException {
    return play(bots, time, new Timings());
  }

  Measurement play(int bots, Duration time, Timings timings) throws InterruptedException {
    var turns = new LongAdder();
    long began = System.nanoTime();
    Threads.run(
        bots,
        bot -> {
          ScriptedGame scripted = scriptedGames.get(bot);
          try (LoadConnection connection = new LoadConnection(url, key)) {
            while (System.nanoTime() - began < time.toNanos()) {
              if (!scripted.rest.hasNext()) {
                RequestScript next = RequestScript.number(bot + scripted.games++);
                scripted.gameId = start.on(connection, next);
                scripted.rest = next.bodies().iterator();
              }
              long sent = System.nanoTime();
              connection.post(BenchArena.actionPath(scripted.gameId), scripted.rest.next());
              timings.add(System.nanoTime() - sent);
              turns.increment();
            }
          }
        });
    return new Measurement(turns.sum(), (System.nanoTime() - began) / 1e9);
  }

  /** Uses the bot's own connection. If that is refused, the slower client retries. */
  private static String create(
      LoadConnection connection, RequestScript game, BenchArena.Player player) throws IOException {
    boolean created =
        connection.exchange(BenchArena.GAMES, "{\"seed\":\"" + game.seed() + "\"}") == 201;
    Matcher id = GAME_ID.matcher(connection.lastAnswer());
    return created && id.find() ? id.group(1) : player.create(Map.of("seed", game.seed()));
  }

  @Override
  public void close() {
    scriptedGames.stream()
        .filter(scripted -> scripted.rest.hasNext())
        .forEach(scripted -> abandon.accept(scripted.gameId));
  }
}
