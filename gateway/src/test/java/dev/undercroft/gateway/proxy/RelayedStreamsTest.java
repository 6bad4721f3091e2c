package dev.undercroft.gateway.proxy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.undercroft.gateway.requests.Request;
import dev.undercroft.gateway.requests.Target;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a relayed answer stops, its request is over, which gives back its slots and counts. */
class RelayedStreamsTest {
  /** Whether a write or a read first finds that the viewer has left is a race. */
  private static final int VIEWERS = 100;

  private static final String LAST_CHUNK = "0\r\n\r\n";

  private final Vertx vertx = Vertx.vertx();
  private final AtomicInteger over = new AtomicInteger();
  private Upstreams upstreams;

  @AfterEach
  void close() {
    vertx.close().toCompletionStage().toCompletableFuture().join();
  }

  @Test
  void aViewerWhoLeavesWhileEventsAreWrittenEndsTheServicesStream() throws IOException {
    var ended = new AtomicInteger();
    int gateway =
        gatewayTo(
            request -> {
              request.connection().closeHandler(unused -> ended.incrementAndGet());
              writeUntilClosed(request.response().setChunked(true), Integer.MAX_VALUE);
            },
            Call::longLived);

    leaveAfterTheFirstByte(gateway);

    await().untilAsserted(() -> assertThat(over).hasValue(VIEWERS));
    await().untilAsserted(() -> assertThat(ended).hasValue(VIEWERS));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 200})
  void aCallerWhoLeavesADownloadIsOver(int chunks) throws IOException {
    leaveAfterTheFirstByte(
        gatewayTo(
            request -> writeUntilClosed(request.response().setChunked(true), chunks), call -> {}));

    await().untilAsserted(() -> assertThat(over).hasValue(VIEWERS));
  }

  @Test
  void aServiceThatDiesHalfwayBreaksTheViewersConnection() throws IOException {
    int gateway =
        gatewayTo(
            request ->
                request
                    .response()
                    .setChunked(true)
                    .write("half")
                    .onComplete(sent -> request.connection().close()),
            Call::longLived);

    try (Socket viewer = get(gateway)) {
      assertThat(new String(viewer.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 200")
          .doesNotEndWith(LAST_CHUNK);
    }
    await().untilAsserted(() -> assertThat(over).hasValue(1));
  }

  @Test
  void aCallerWhoseConnectionFailsBeforeTheAnswerIsNotTheServicesFault() throws IOException {
    var arrived = new AtomicInteger();
    var ended = new AtomicInteger();
    int gateway =
        gatewayTo(
            request -> {
              request.connection().closeHandler(unused -> ended.incrementAndGet());
              arrived.incrementAndGet();
            },
            Call::longLived);

    try (Socket caller = get(gateway)) {
      caller.setSoLinger(true, 0);
      await().until(() -> arrived.get() == 1);
    }

    await().until(() -> ended.get() == 1);
    assertThat(upstreams.replicasOf(Service.SPECTATOR)).noneMatch(Replica::isAvoided);
  }

  @Test
  void whatIsAskedBetweenAConnectionsFailureAndItsCloseStillRuns() throws IOException {
    int gateway =
        gateway(
            request -> {
              request.whenOver(() -> request.whenOver(over::incrementAndGet));
              request.response().setChunked(true).write("begun");
            });

    leaveAfterTheFirstByte(gateway);

    await().untilAsserted(() -> assertThat(over).hasValue(VIEWERS));
  }

  private void writeUntilClosed(HttpServerResponse response, int chunks) {
    if (chunks == 0) {
      response.end();
    } else {
      response
          .write("event")
          .onSuccess(sent -> vertx.runOnContext(unused -> writeUntilClosed(response, chunks - 1)));
    }
  }

  private static void leaveAfterTheFirstByte(int port) throws IOException {
    for (int i = 0; i < VIEWERS; i++) {
      try (Socket viewer = get(port)) {
        viewer.setSoLinger(true, 0);
        assertThat(viewer.getInputStream().read()).isEqualTo('H');
      }
    }
  }

  private static Socket get(int port) throws IOException {
    var socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setSoTimeout(10_000);
    socket.getOutputStream().write("GET / HTTP/1.1\r\nHost: arena\r\n\r\n".getBytes(UTF_8));
    return socket;
  }

  private int gatewayTo(Handler<HttpServerRequest> service, Consumer<Call> kind) {
    upstreams = StandIns.upstreams(vertx, Duration.ZERO, StandIns.serve(vertx, service));
    return gateway(
        request -> {
          request.whenOver(over::incrementAndGet);
          Call call = Call.passingOn(request, Service.SPECTATOR);
          kind.accept(call);
          upstreams.send(call).onComplete(answer -> answer.relayTo(request), request::fail);
        });
  }

  private int gateway(Consumer<Request> handler) {
    Router router = Router.router(vertx);
    router
        .route()
        .handler(
            context ->
                handler.accept(
                    new Request(
                        context,
                        Target.of("/", null),
                        Buffer.buffer(),
                        "address",
                        "id",
                        context.addEndHandler())));
    return URI.create(StandIns.serve(vertx, router)).getPort();
  }
}
