package dev.undercroft.cli.bench.contest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.bench.load.Timings;
import dev.undercroft.cli.bench.stack.BenchArena;
import dev.undercroft.cli.harness.Contest;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Waiting;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One contest's opening. Every team of a roster asks for its first dungeon within one second, as a
 * Crawler bot does, and then plays a turn a second. Viewers poll the standings as the page does.
 * Each has a connection of its own, and all run on one thread.
 */
final class Opening {
  private static final int DUNGEONS = 5;
  private static final int POLL_MILLIS = 2000;
  private static final int START_MILLIS = 1000;
  private static final int TURN_MILLIS = 1000;
  private static final int PATIENCE_MILLIS = 30_000;

  /**
   * What one opening measured.
   *
   * @param allStartedMillis from the first request for a game to the last answer
   */
  record Result(
      double allStartedMillis,
      Timings turns,
      Timings pollsBefore,
      Timings pollsInPlay,
      List<String> faults) {}

  private record Reply(Buffer body, @Nullable String etag) {}

  private final Vertx vertx = Vertx.vertx(new VertxOptions().setEventLoopPoolSize(1));
  private final String url;
  private final Contest contest;
  private final Timings turns = new Timings();
  private final Timings pollsBefore = new Timings();
  private final Timings pollsInPlay = new Timings();
  private final Queue<String> faults = new ConcurrentLinkedQueue<>();
  private final Set<Integer> viewersWhoSawPlay = ConcurrentHashMap.newKeySet();
  private final AtomicLong lastGameAt = new AtomicLong();
  private volatile boolean started;
  private volatile boolean over;

  private Opening(RunningStack arena) {
    url = arena.localUrl();
    contest = Contest.create(arena::admin, Map.of("games", DUNGEONS, "entry", "roster"));
  }

  static Result run(RunningStack arena, int entrants, int viewers, int seconds)
      throws InterruptedException {
    var opening = new Opening(arena);
    try {
      return opening.measure(entrants, viewers, seconds);
    } finally {
      opening.vertx.close().toCompletionStage().toCompletableFuture().join();
    }
  }

  private Result measure(int entrants, int viewers, int seconds) throws InterruptedException {
    List<JsonNode> teams =
        contest.enter(IntStream.range(0, entrants).mapToObj(n -> "Team " + n).toList());
    var watching = new CountDownLatch(viewers);
    for (int i = 0; i < viewers; i++) {
      int viewer = i;
      after(i * POLL_MILLIS / viewers)
          .compose(unused -> watch(connection(), viewer, null))
          .onFailure(failure -> faults.add("a viewer: " + failure.getMessage()))
          .onComplete(unused -> watching.countDown());
    }
    Waiting.sleep(Duration.ofMillis(viewers == 0 ? 0 : 2 * POLL_MILLIS));

    var playing = new CountDownLatch(entrants);
    long began = System.nanoTime();
    started = true;
    for (int i = 0; i < entrants; i++) {
      String key = teams.get(i).path("key").asText();
      after(i * START_MILLIS / entrants)
          .compose(unused -> enter(connection(), key, seconds))
          .onFailure(failure -> faults.add("an entrant: " + failure.getMessage()))
          .onComplete(unused -> playing.countDown());
    }
    playing.await();
    over = true;
    watching.await();

    if (viewersWhoSawPlay.size() < viewers) {
      faults.add(viewers - viewersWhoSawPlay.size() + " viewers never saw a game in the standings");
    }
    checkFinalStandings(entrants);
    return new Result(
        (lastGameAt.get() - began) / 1e6, turns, pollsBefore, pollsInPlay, List.copyOf(faults));
  }

  private void checkFinalStandings(int entrants) {
    contest.close();
    JsonNode standings =
        contest.organiser().get().get(contest.publicPath()).expect(200).json().path("standings");
    long withOneGame =
        standings.valueStream().filter(row -> row.path("games").asInt() == 1).count();
    if (withOneGame != entrants) {
      faults.add("the final standings have one game for " + withOneGame + " of " + entrants);
    }
  }

  private Future<Void> enter(HttpClient connection, String key, int turnsToPlay) {
    return send(connection, post(BenchArena.GAMES, key), "{}")
        .onComplete(unused -> lastGameAt.set(System.nanoTime()))
        .map(created -> BenchArena.actionPath(created.body().toJsonObject().getString("gameId")))
        .compose(path -> play(connection, post(path, key), turnsToPlay));
  }

  private Future<Void> play(HttpClient connection, RequestOptions action, int turnsLeft) {
    if (turnsLeft == 0) {
      return Future.succeededFuture();
    }
    return after(TURN_MILLIS)
        .compose(unused -> timed(turns, send(connection, action, "{\"action\":\"wait\"}")))
        .compose(unused -> play(connection, action, turnsLeft - 1));
  }

  private Future<Void> watch(HttpClient connection, int viewer, @Nullable String etag) {
    boolean last = over;
    RequestOptions poll = request(contest.publicPath() + "?top=50");
    if (etag != null) {
      poll.putHeader("If-None-Match", etag);
    }
    Future<Void> nextPoll = after(last ? 0 : POLL_MILLIS);
    return timed(started ? pollsInPlay : pollsBefore, send(connection, poll, ""))
        .compose(
            reply -> {
              if (!viewersWhoSawPlay.contains(viewer)
                  && reply.body().toString().contains("\"gameId\"")) {
                viewersWhoSawPlay.add(viewer);
              }
              return last
                  ? nextPoll
                  : nextPoll.compose(unused -> watch(connection, viewer, reply.etag()));
            });
  }

  private static Future<Reply> send(HttpClient connection, RequestOptions request, String body) {
    return connection
        .request(request)
        .compose(sending -> body.isEmpty() ? sending.send() : sending.send(body))
        .compose(
            answer ->
                answer
                    .body()
                    .compose(
                        bytes ->
                            answer.statusCode() < 400
                                ? Future.succeededFuture(new Reply(bytes, answer.getHeader("ETag")))
                                : Future.failedFuture(answer.statusCode() + " " + bytes)));
  }

  private static Future<Reply> timed(Timings timings, Future<Reply> justSent) {
    long sentAt = System.nanoTime();
    return justSent.onSuccess(unused -> timings.add(System.nanoTime() - sentAt));
  }

  private RequestOptions post(String path, String key) {
    return request(path).setMethod(HttpMethod.POST).putHeader("Authorization", "Bearer " + key);
  }

  private RequestOptions request(String path) {
    return new RequestOptions().setAbsoluteURI(url + path).setIdleTimeout(PATIENCE_MILLIS);
  }

  private HttpClient connection() {
    return vertx.createHttpClient(new HttpClientOptions(), new PoolOptions().setHttp1MaxSize(1));
  }

  private Future<Void> after(int millis) {
    Promise<Void> due = Promise.promise();
    vertx.setTimer(Math.max(1, millis), unused -> due.complete());
    return due.future();
  }
}
