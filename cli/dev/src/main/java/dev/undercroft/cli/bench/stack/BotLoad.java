package dev.undercroft.cli.bench.stack;

import dev.undercroft.cli.bench.bare.BarePath;
import dev.undercroft.cli.bench.load.Line;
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
  private final List<Seat> seats;

  /** Begins a game, and gives its id. */
  private interface Start {
    String on(Line line, Recording game) throws IOException;
  }

  /** What a spell of play measured. */
  record Spell(long turns, double seconds) {}

  /** A bot's place in its game, which it keeps between spells. */
  private static final class Seat {
    private int games;
    private String gameId = "";
    private Iterator<String> rest = Collections.emptyIterator();
  }

  private BotLoad(String url, String key, Start start, Consumer<String> abandon) {
    this.url = url;
    this.key = key;
    this.start = start;
    this.abandon = abandon;
    this.seats = Stream.generate(Seat::new).limit(TurnBenchmarks.BOTS).toList();
  }

  static BotLoad on(RunningStack arena) {
    BenchArena.Player player = BenchArena.player(arena, "bench");
    return new BotLoad(
        arena.localUrl(),
        player.key(),
        (line, game) -> create(line, game, player),
        player::abandon);
  }

  static BotLoad on(BarePath bare) {
    return new BotLoad(
        bare.url(),
        "cra_" + "0".repeat(64),
        (line, game) -> UUID.randomUUID().toString(),
        gameId -> {});
  }

  Spell play(int bots, Duration time) throws InterruptedException {
    return play(bots, time, new Timings());
  }

  Spell play(int bots, Duration time, Timings timings) throws InterruptedException {
    var turns = new LongAdder();
    long began = System.nanoTime();
    Threads.run(
        bots,
        bot -> {
          Seat seat = seats.get(bot);
          try (Line line = new Line(url, key)) {
            while (System.nanoTime() - began < time.toNanos()) {
              if (!seat.rest.hasNext()) {
                Recording next = Recording.number(bot + seat.games++);
                seat.gameId = start.on(line, next);
                seat.rest = next.bodies().iterator();
              }
              long sent = System.nanoTime();
              line.post(BenchArena.actionPath(seat.gameId), seat.rest.next());
              timings.add(System.nanoTime() - sent);
              turns.increment();
            }
          }
        });
    return new Spell(turns.sum(), (System.nanoTime() - began) / 1e9);
  }

  /** On the bot's own line; only a refusal is left to the heavier client, which tries again. */
  private static String create(Line line, Recording game, BenchArena.Player player)
      throws IOException {
    boolean created = line.exchange(BenchArena.GAMES, "{\"seed\":\"" + game.seed() + "\"}") == 201;
    Matcher id = GAME_ID.matcher(line.lastAnswer());
    return created && id.find() ? id.group(1) : player.create(Map.of("seed", game.seed()));
  }

  @Override
  public void close() {
    seats.stream().filter(seat -> seat.rest.hasNext()).forEach(seat -> abandon.accept(seat.gameId));
  }
}
