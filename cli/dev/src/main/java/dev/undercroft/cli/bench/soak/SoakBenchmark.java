package dev.undercroft.cli.bench.soak;

import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.bench.load.Footprint;
import dev.undercroft.cli.bench.load.LoadConnection;
import dev.undercroft.cli.bench.load.Threads;
import dev.undercroft.cli.bench.stack.BenchArena;
import dev.undercroft.cli.parts.Postgres;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Waiting;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.Direction;
import dev.undercroft.views.wire.ActionJson;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;

/** Twenty minutes of play. No process may use more resources at the end than after five minutes. */
public final class SoakBenchmark {
  private static final int BOTS = 8;
  private static final int TURNS_A_GAME = 200;
  private static final Duration THINKING = Duration.ofMillis(100);

  /** The gateway hangs up on a connection that has been silent for two minutes. */
  private static final Duration UNTIL_RELEASED = Duration.ofSeconds(135);

  /** The gateway reports its open streams every three seconds. */
  private static final Duration UNTIL_COUNTED = Duration.ofSeconds(10);

  private final BenchArena arena;
  private final BenchArena.Player player;
  private final CarelessClient careless;
  private final Queue<Silent> silent = new ConcurrentLinkedQueue<>();
  private final AtomicInteger released = new AtomicInteger();
  private final AtomicInteger kept = new AtomicInteger();

  private record Silent(Socket socket, Instant since) {}

  /**
   * What may grow by the slack and still be flat, since pools and caches fill at their own pace.
   */
  private record Gauge(String name, String unit, double value, double slack) {}

  private SoakBenchmark(BenchArena arena) {
    this.arena = arena;
    this.player = BenchArena.player(arena, "soak");
    this.careless = new CarelessClient(arena.localUrl(), player.key());
  }

  public static void run(Bench bench) throws IOException, InterruptedException {
    var soak = new SoakBenchmark(BenchArena.shared(bench));
    Duration quarter = Duration.ofSeconds(bench.quick() ? 45 : 300);
    soak.play(quarter);
    List<Gauge> early = soak.read();
    for (int done = 1; done < 4; done++) {
      bench.progress(done + " of 4 quarters done");
      soak.play(quarter);
    }
    List<Gauge> late = soak.read();
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < late.size(); i++) {
      Gauge gauge = late.get(i);
      bench.report(gauge.name(), gauge.value(), early.get(i).value(), gauge.unit());
      if (gauge.value() > early.get(i).value() + gauge.slack()) {
        faults.add(gauge.name() + " grew");
      }
    }
    bench.report(
        "soak-released",
        soak.released.get(),
        soak.released.get() + soak.kept.get(),
        "half-sent requests");
    if (soak.kept.get() > 0) {
      faults.add("half-sent requests were kept");
    }
    if (!Waiting.until(UNTIL_COUNTED, () -> soak.openStreams() == 0)) {
      faults.add(soak.openStreams() + " dropped streams still count as open");
    }
    if (!faults.isEmpty()) {
      throw new Failure(String.join(", ", faults));
    }
  }

  private void play(Duration time) throws InterruptedException {
    Instant end = Instant.now().plus(time);
    Threads.run(
        BOTS,
        bot -> {
          try (LoadConnection connection = new LoadConnection(arena.localUrl(), player.key())) {
            while (Instant.now().isBefore(end)) {
              playOne(connection);
            }
          }
        });
  }

  private void playOne(LoadConnection connection) throws IOException {
    String gameId = player.create(Map.of("ruleset", BenchArena.ENDLESS));
    silent.add(new Silent(careless.sendHalfTheHeaders(gameId), Instant.now()));
    silent.add(new Silent(careless.sendHalfTheBody(gameId), Instant.now()));
    for (int turn = 0; turn < TURNS_A_GAME; turn += 10) {
      List<Socket> dropped =
          List.of(careless.startLongPoll(gameId), careless.sendHalfTheBody(gameId));
      for (int step = 0; step < 10; step++) {
        Action move =
            new Action.Move(
                Direction.ALL.get(ThreadLocalRandom.current().nextInt(Direction.ALL.size())));
        connection.post(
            BenchArena.actionPath(gameId), ActionJson.write(move, "Wandering.").toString());
        Waiting.sleep(THINKING);
      }
      careless.abandonStream(gameId);
      for (Socket socket : dropped) {
        socket.close();
      }
    }
    player.abandon(gameId);
    countReleased();
  }

  private synchronized void countReleased() throws IOException {
    while (!silent.isEmpty()
        && silent.element().since().plus(UNTIL_RELEASED).isBefore(Instant.now())) {
      (CarelessClient.wasReleased(silent.remove().socket()) ? released : kept).incrementAndGet();
    }
  }

  private long openStreams() {
    return arena
        .admin()
        .get("/api/admin/system")
        .expect(200)
        .json()
        .requiredAt("/traffic/streams")
        .asLong();
  }

  /**
   * Resident memory creeps up as a heap's pages are first touched, so a leak shows in live heap.
   */
  private List<Gauge> read() {
    List<Gauge> gauges = new ArrayList<>();
    Footprint.ofParts(arena)
        .forEach(
            (part, used) -> {
              String name = "soak-" + part;
              gauges.add(new Gauge(name + "-resident", "MB", used.residentMegabytes(), 64));
              if (!part.equals(Postgres.NAME)) {
                gauges.add(
                    new Gauge(
                        name + "-heap",
                        "MB live",
                        Footprint.liveHeapMegabytes(arena.pid(part)),
                        8));
              }
              gauges.add(new Gauge(name + "-threads", "threads", (double) used.threads(), 12));
              gauges.add(new Gauge(name + "-sockets", "sockets", (double) used.sockets(), 32));
            });
    return gauges;
  }
}
