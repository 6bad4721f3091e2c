package dev.undercroft.gateway.proxy;

import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.background.Workers;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.identity.GatewayHeaders;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.PoolOptions;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Sends calls to the services. A call that no replica answers in time fails with a 503. */
@Singleton
public class Upstreams {
  /** Bots stop at their first 5xx and wait 30 seconds, so only their calls are held for long. */
  private static final Duration HOLD_FOR_OTHERS = Duration.ofSeconds(5);

  /** A replica that refuses a request at its deadline is not stuck, so it gets time to say so. */
  private static final Duration TRY_WITH_A_SPARE_REPLICA =
      Duration.ofSeconds(RequestCost.DEADLINE_SECONDS + 3);

  private static final Duration TRY = Duration.ofSeconds(28);
  private static final Duration LONG_TRY = Duration.ofSeconds(100);

  private final Vertx vertx;
  private final String secret;
  private final Duration hold;
  private final Map<Service, Replicas> replicas = new EnumMap<>(Service.class);

  // A client for each event loop keeps a request on one thread. Streams have their own, because a
  // pool searches all its connections for a free one.
  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<HttpClient> clients = ThreadLocal.withInitial(() -> client(256));

  @SuppressWarnings("ThreadLocalUsage")
  private final ThreadLocal<HttpClient> streamClients =
      ThreadLocal.withInitial(() -> client(16_384));

  Upstreams(
      Vertx vertx,
      Config config,
      @ConfigProperty(name = "undercroft.gateway-secret") String secret,
      @ConfigProperty(name = "undercroft.hold", defaultValue = "20s") Duration hold) {
    this.vertx = vertx;
    this.secret = secret;
    this.hold = hold;
    for (Service service : Service.values()) {
      replicas.put(service, new Replicas(config.getValues(service.setting(), String.class)));
    }
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    var lookUps = new Workers("dns", 1, Service.values().length);
    replicas.values().stream()
        .filter(Replicas::followsDns)
        .forEach(
            changing ->
                scheduler.repeat(
                    "Looking for copies",
                    Duration.ofSeconds(2),
                    () -> lookUps.run(() -> changing.refresh(Replicas::resolve))));
  }

  public Future<Answer> send(Call call) {
    if (call.service != Service.KEYCLOAK) {
      call.header(GatewayHeaders.SECRET, secret);
    }
    if (call.request != null && call.stopsWithItsCaller()) {
      var response = call.request.response();
      call.request.whenOver(
          () -> {
            if (!response.ended()) {
              call.hangUp();
            }
          });
    }
    Replica only = call.onlyReplica;
    Supplier<List<Replica>> candidates =
        () -> only == null ? replicasOf(call.service) : List.of(only);
    HttpClient client = (call.longLived ? streamClients : clients).get();
    return new RetryLoop(vertx, client, candidates, call, timeForOneTry(call), holdFor(call)).run();
  }

  public Uni<Answer> ask(Call call) {
    return Uni.createFrom().deferred(() -> UniHelper.toUni(send(call)));
  }

  public List<Replica> replicasOf(Service service) {
    return Objects.requireNonNull(replicas.get(service)).current();
  }

  /** No call is still under way this long after it began. */
  public Duration longestCall() {
    return hold.plus(TRY.multipliedBy(2));
  }

  private Duration timeForOneTry(Call call) {
    if (call.onlyTry != null) {
      return call.onlyTry;
    }
    if (call.longLived) {
      return LONG_TRY;
    }
    return call.service == Service.SESSIONS && replicasOf(call.service).size() > 1
        ? TRY_WITH_A_SPARE_REPLICA
        : TRY;
  }

  private Duration holdFor(Call call) {
    if (call.onlyTry != null) {
      return Duration.ZERO;
    }
    return call.service == Service.SESSIONS || hold.compareTo(HOLD_FOR_OTHERS) < 0
        ? hold
        : HOLD_FOR_OTHERS;
  }

  private HttpClient client(int connections) {
    return vertx.createHttpClient(
        new HttpClientOptions()
            .setConnectTimeout(2000)
            .setIdleTimeout(120)
            .setMaxHeaderSize(32 << 10)
            .setMaxChunkSize(64 << 10),
        new PoolOptions().setHttp1MaxSize(connections).setMaxWaitQueueSize(4096));
  }
}
