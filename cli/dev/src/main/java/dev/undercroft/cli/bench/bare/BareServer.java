package dev.undercroft.cli.bench.bare;

import dev.undercroft.cli.system.Ports;
import io.vertx.core.AbstractVerticle;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.PoolOptions;
import io.vertx.pgclient.PgBuilder;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.Tuple;
import java.util.ArrayList;
import java.util.List;

/** One hop: {@code proxy PORT STORE_PORT}, or {@code store PORT ANSWER_BYTES}. */
public final class BareServer extends AbstractVerticle {
  private static final String INSERT =
      "insert into bare.turn select * from unnest($1::text[], $2::int8[], $3::bytea[])";

  private final boolean isProxy;
  private final int port;
  private final int parameter;
  private List<Turn> waiting = new ArrayList<>();
  private boolean committing;
  private long sequence;

  private record Turn(HttpServerRequest request, Buffer body, long sequence) {}

  private BareServer(String[] arguments) {
    isProxy = arguments[0].equals("proxy");
    port = Integer.parseInt(arguments[1]);
    parameter = Integer.parseInt(arguments[2]);
  }

  public static void main(String[] arguments) {
    Vertx.vertx().deployVerticle(new BareServer(arguments)).onFailure(BareServer::giveUp);
  }

  @SuppressWarnings("SystemExitOutsideMain") // A baseline that failed must not go on answering.
  private static void giveUp(Throwable failure) {
    System.err.println("The bare path failed: " + failure);
    System.exit(1);
  }

  @Override
  public void start() {
    vertx
        .createHttpServer()
        .requestHandler(isProxy ? proxy() : store())
        .listen(port, Ports.LOOPBACK);
  }

  private Handler<HttpServerRequest> proxy() {
    HttpClient client =
        vertx.createHttpClient(new HttpClientOptions(), new PoolOptions().setHttp1MaxSize(256));
    return request ->
        request
            .body()
            .compose(
                body ->
                    client
                        .request(HttpMethod.POST, parameter, Ports.LOOPBACK, request.uri())
                        .compose(onward -> onward.send(body).compose(HttpClientResponse::body)))
            .onComplete(request.response()::end, failure -> request.response().reset());
  }

  private Handler<HttpServerRequest> store() {
    Pool pool =
        PgBuilder.pool()
            .connectingTo(PgConnectOptions.fromEnv().setCachePreparedStatements(true))
            .using(vertx)
            .build();
    Buffer answer = Buffer.buffer(new byte[parameter]);
    return request ->
        request
            .body()
            .onSuccess(
                body -> {
                  waiting.add(new Turn(request, body, sequence++));
                  if (!committing) {
                    commit(pool, answer);
                  }
                });
  }

  private void commit(Pool pool, Buffer answer) {
    List<Turn> batch = waiting;
    waiting = new ArrayList<>();
    committing = !batch.isEmpty();
    if (!committing) {
      return;
    }
    Tuple columns =
        Tuple.of(
            batch.stream().map(turn -> turn.request().path()).toArray(String[]::new),
            batch.stream().map(Turn::sequence).toArray(Long[]::new),
            batch.stream().map(Turn::body).toArray(Buffer[]::new));
    pool.preparedQuery(INSERT)
        .execute(columns)
        .onComplete(
            result -> {
              if (result.failed()) {
                giveUp(result.cause());
              }
              commit(pool, answer);
              batch.forEach(turn -> turn.request().response().end(answer));
            });
  }
}
