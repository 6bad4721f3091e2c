package dev.undercroft.gateway.proxy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holding, retrying and choosing a replica, against small servers that fail as told. */
class UpstreamsTest {
  private static final Duration HOLD = Duration.ofSeconds(20);

  private final Vertx vertx = Vertx.vertx();
  private final List<String> seen = new CopyOnWriteArrayList<>();

  @AfterEach
  void close() {
    vertx.close().toCompletionStage().toCompletableFuture().join();
  }

  @Test
  void aTurnIsRepeatedWithItsIdempotencyKeyUntilSessionsAnswersItWhole() {
    Queue<Handler<HttpServerRequest>> behaviour =
        new ConcurrentLinkedQueue<>(
            List.of(
                request -> request.connection().close(),
                request -> request.response().setStatusCode(503).end(),
                request ->
                    request
                        .response()
                        .putHeader("Content-Length", "100")
                        .write("{")
                        .onComplete(sent -> request.connection().close()),
                UpstreamsTest::succeed));
    String url =
        serve(
            request -> {
              seen.add(request.getHeader("Idempotency-Key"));
              behaviour.remove().handle(request);
            });
    assertThat(send(upstreams(HOLD, url), post(Service.SESSIONS)).status()).isEqualTo(200);
    assertThat(seen).containsExactly("once", "once", "once", "once");
  }

  @Test
  void aGameStaysWithOneCopyAndMovesWhenThatDies() {
    Set<String> dead = ConcurrentHashMap.newKeySet();
    Upstreams upstreams =
        upstreams(
            HOLD,
            Stream.of("a", "b")
                .map(
                    name ->
                        serve(
                            request -> {
                              if (dead.contains(name)) {
                                request.connection().close();
                              } else {
                                seen.add(name);
                                succeed(request);
                              }
                            }))
                .collect(Collectors.joining(",")));
    IntStream.range(0, 5).forEach(turn -> send(upstreams, post(Service.SESSIONS).about("game")));
    assertThat(Set.copyOf(seen)).hasSize(1);

    dead.addAll(seen);
    assertThat(send(upstreams, post(Service.SESSIONS).about("game")).status()).isEqualTo(200);
    assertThat(Set.copyOf(seen)).hasSize(2);
  }

  @Test
  void aChangeThatIsNotSafeToRepeatIsSentOnce() {
    Upstreams upstreams =
        upstreams(
            HOLD,
            serve(
                request -> {
                  seen.add("try");
                  request.connection().close();
                }));
    assertThatThrownBy(() -> send(upstreams, post(Service.LEADERBOARD)))
        .hasMessageContaining("leaderboard service is not answering");
    assertThat(seen).hasSize(1);
  }

  @Test
  void theHoldEndsInA503() {
    Upstreams upstreams =
        upstreams(Duration.ofMillis(300), serve(request -> request.connection().close()));
    assertThatThrownBy(() -> send(upstreams, post(Service.SESSIONS)))
        .cause()
        .isInstanceOfSatisfying(ApiError.class, error -> assertThat(error.status()).isEqualTo(503));
  }

  @Test
  void aServicesOwn503IsPassedOnAtOnce() {
    Upstreams upstreams =
        upstreams(
            HOLD,
            serve(
                request -> {
                  seen.add("try");
                  request
                      .response()
                      .setStatusCode(503)
                      .putHeader("Content-Type", "application/json")
                      .end("{\"error\":\"No storage.\"}");
                }));
    assertThat(send(upstreams, post(Service.SESSIONS)).error()).isEqualTo("No storage.");
    assertThat(seen).hasSize(1);
  }

  @Test
  @Tag("slow")
  void aCopyThatAnswersJustAfterARequestsDeadlineIsNotStuck() {
    Handler<HttpServerRequest> late =
        request -> {
          seen.add("try");
          vertx.setTimer(RequestCost.DEADLINE_SECONDS * 1000L + 200, unused -> succeed(request));
        };
    Upstreams upstreams = upstreams(HOLD, serve(late) + "," + serve(late));

    assertThat(send(upstreams, post(Service.SESSIONS)).status()).isEqualTo(200);
    assertThat(seen).hasSize(1);
  }

  @Test
  void hangingUpAfterTheAnswerSparesTheNextCallOnItsConnection() {
    leaveDuringTheNextCall((call, answer) -> call.hangUp());
  }

  @Test
  void discardingAWholeAnswerSparesTheNextCallOnItsConnection() {
    leaveDuringTheNextCall((call, answer) -> answer.discard());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void discardingAnUnreadAnswerSparesTheNextCallOnItsConnection(boolean stream) {
    Call call = stream ? post(Service.SPECTATOR).longLived() : post(Service.SPECTATOR);
    var download = new CompletableFuture<Answer>();
    String url =
        serve(
            request -> {
              seen.add(request.remoteAddress().toString());
              if (download.isDone()) {
                download.join().discard();
                vertx.setTimer(200, unused -> succeed(request));
              } else {
                request.response().setChunked(true).end("a replay");
              }
            });
    HttpClient client = vertx.createHttpClient(new PoolOptions().setHttp1MaxSize(1));
    var address = new RequestOptions().setAbsoluteURI(url);
    client
        .request(address)
        .compose(request -> request.send().map(source -> Answer.streaming(call, source)))
        .onComplete(download::complete, download::completeExceptionally);
    download.join();

    Future<Buffer> next =
        client
            .request(address)
            .compose(request -> request.send().compose(HttpClientResponse::body));

    assertThat(next.toCompletionStage()).succeedsWithin(Duration.ofSeconds(10));
    assertThat(Set.copyOf(seen)).as("connections used").hasSize(1);
  }

  @Test
  void hangingUpBeforeTheAnswerClosesTheConnection() {
    Call call = post(Service.LEADERBOARD);
    var closed = new CompletableFuture<Boolean>();
    String url =
        serve(
            request -> {
              request.connection().closeHandler(unused -> closed.complete(true));
              call.hangUp();
            });
    assertThatThrownBy(() -> send(upstreams(HOLD, url), call)).hasCauseInstanceOf(ApiError.class);
    assertThat(closed).succeedsWithin(Duration.ofSeconds(10));
  }

  @Test
  void copiesFollowTheirDnsNameAndKeepTheirRecord() {
    var replicas = new Replicas(List.of("dns+http://sessions:8080"));
    replicas.refresh(host -> List.of("192.0.2.1"));
    replicas.current().get(0).avoidFor(Duration.ofHours(1));
    replicas.refresh(host -> List.of("192.0.2.2", "192.0.2.1"));
    replicas.refresh(
        host -> {
          throw new UnknownHostException(host);
        });
    assertThat(replicas.current())
        .map(replica -> replica.host() + " " + replica.isAvoided())
        .containsExactly("192.0.2.1 true", "192.0.2.2 false");
  }

  /** The next call is not safe to repeat, so it fails if its connection is closed under it. */
  private void leaveDuringTheNextCall(BiConsumer<Call, Answer> leave) {
    Queue<Handler<HttpServerRequest>> behaviour =
        new ConcurrentLinkedQueue<>(List.of(UpstreamsTest::succeed));
    String url =
        serve(
            request -> {
              seen.add(request.remoteAddress().toString());
              behaviour.remove().handle(request);
            });
    Upstreams upstreams = upstreams(HOLD, url);
    Call first = post(Service.LEADERBOARD);
    Answer answer = send(upstreams, first);
    // The connection goes back to its pool just after the answer is handed over.
    vertx.timer(100).toCompletionStage().toCompletableFuture().join();
    behaviour.add(
        request -> {
          leave.accept(first, answer);
          vertx.setTimer(200, unused -> succeed(request));
        });
    assertThat(send(upstreams, post(Service.LEADERBOARD)).status()).isEqualTo(200);
    assertThat(Set.copyOf(seen)).as("connections used").hasSize(1);
  }

  private static void succeed(HttpServerRequest request) {
    request.response().end("{}");
  }

  private static Call post(Service service) {
    return new Call(service, HttpMethod.POST, "/", Buffer.buffer("{}"))
        .header("Idempotency-Key", "once");
  }

  private static Answer send(Upstreams upstreams, Call call) {
    return upstreams.send(call).toCompletionStage().toCompletableFuture().join();
  }

  private String serve(Handler<HttpServerRequest> handler) {
    return StandIns.serve(vertx, handler);
  }

  private Upstreams upstreams(Duration hold, String urls) {
    return StandIns.upstreams(vertx, hold, urls);
  }
}
