package dev.undercroft.cli.bench.watching;

import dev.undercroft.cli.bench.load.Timings;
import dev.undercroft.cli.system.Failure;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.parsetools.RecordParser;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;

/** Viewers of one game, each on a connection of its own, all on one thread. */
final class Audience implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 60;
  private static final int JOINING_AT_ONCE = 50;
  private static final int HEAD_BYTES = 40;

  private final Vertx vertx = Vertx.vertx(new VertxOptions().setEventLoopPoolSize(1));
  private final HttpClient client;
  private final AtomicLongArray dueAt;
  private final Semaphore seated = new Semaphore(0);
  private final CountDownLatch ended;
  private final Timings delays = new Timings();
  private final AtomicLong delivered = new AtomicLong();
  private volatile String fault = "no answer";

  /** Returns once every viewer has its first frame. {@code dueAt} tells when each turn was sent. */
  Audience(String url, String game, int viewers, AtomicLongArray dueAt)
      throws InterruptedException {
    this.dueAt = dueAt;
    this.ended = new CountDownLatch(viewers);
    this.client =
        vertx.createHttpClient(new HttpClientOptions(), new PoolOptions().setHttp1MaxSize(viewers));
    RequestOptions stream =
        new RequestOptions().setAbsoluteURI(url + "/api/games/" + game + "/stream");
    for (int left = viewers; left > 0; left -= JOINING_AT_ONCE) {
      int joining = Math.min(left, JOINING_AT_ONCE);
      for (int i = 0; i < joining; i++) {
        client
            .request(stream)
            .compose(HttpClientRequest::send)
            .onComplete(this::watch, failure -> fault = failure.toString());
      }
      if (!seated.tryAcquire(joining, PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        close();
        throw new Failure("a viewer could not join: " + fault);
      }
    }
  }

  private void watch(HttpClientResponse response) {
    if (response.statusCode() != 200) {
      fault = "the stream answered " + response.statusCode();
      return;
    }
    int[] lastTurn = {0};
    response.handler(
        RecordParser.newDelimited("\n\n", event -> lastTurn[0] = receive(event, lastTurn[0])));
  }

  /** Counts a turn only if it is the next one, and gives the turn that the viewer has reached. */
  private int receive(Buffer event, int lastTurn) {
    String head = event.getString(0, Math.min(HEAD_BYTES, event.length()));
    if (head.contains("event: end")) {
      ended.countDown();
      return lastTurn;
    }
    int id = head.indexOf("id: ") + "id: ".length();
    int turn = Integer.parseInt(head, id, head.indexOf('\n', id), 10);
    if (turn == 0) {
      seated.release();
    } else if (turn == lastTurn + 1 && head.contains("event: turn")) {
      delays.add(System.nanoTime() - dueAt.get(turn));
      delivered.incrementAndGet();
    }
    return turn;
  }

  void awaitEnding() throws InterruptedException {
    if (!ended.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
      throw new Failure(ended.getCount() + " viewers never saw the game end");
    }
  }

  Timings delays() {
    return delays;
  }

  long delivered() {
    return delivered.get();
  }

  @Override
  public void close() {
    vertx.close().toCompletionStage().toCompletableFuture().join();
  }
}
