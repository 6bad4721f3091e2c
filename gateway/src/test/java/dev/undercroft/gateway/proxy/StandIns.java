package dev.undercroft.gateway.proxy;

import io.smallrye.config.SmallRyeConfigBuilder;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import java.time.Duration;
import java.util.stream.Stream;

/** Small servers on loopback in place of the services. */
final class StandIns {
  private StandIns() {}

  /** Returns the server's URL. */
  static String serve(Vertx vertx, Handler<HttpServerRequest> handler) {
    return "http://127.0.0.1:"
        + vertx
            .createHttpServer()
            .requestHandler(handler)
            .listen(0, "127.0.0.1")
            .toCompletionStage()
            .toCompletableFuture()
            .join()
            .actualPort();
  }

  /** Every service has its copies at these URLs. */
  static Upstreams upstreams(Vertx vertx, Duration hold, String urls) {
    var config = new SmallRyeConfigBuilder();
    Stream.of(Service.values())
        .forEach(service -> config.withDefaultValue(service.setting(), urls));
    return new Upstreams(vertx, config.build(), "secret", hold);
  }
}
