package dev.undercroft.gateway.system;

import dev.undercroft.gateway.proxy.Answer;
import dev.undercroft.gateway.proxy.Call;
import dev.undercroft.gateway.proxy.Replica;
import dev.undercroft.gateway.proxy.Service;
import dev.undercroft.gateway.proxy.Upstreams;
import dev.undercroft.service.background.Scheduler;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Asks every replica of every service how it is. */
@Singleton
class ServiceProbes {
  private static final Duration TIMEOUT = Duration.ofSeconds(2);
  private static final Duration BETWEEN_COUNTS = Duration.ofSeconds(1);

  /** How many of a part's replicas answer. */
  @Schema(name = "PartHealth")
  record Health(String name, int up, int copies) {}

  /** The state of play, from sessions. */
  @Schema(name = "PlayFigures")
  record Play(
      long openGames,
      double turnsPerSecond,
      @Schema(description = "Ready dungeons by ruleset.") Map<String, Integer> stock) {}

  private record Stats(long openGames, long turns, Map<String, Integer> stockByRuleset) {}

  private final Upstreams upstreams;
  private final Vertx vertx;
  private final Map<Service, ExpectedCopies> expected = new ConcurrentHashMap<>();

  ServiceProbes(Upstreams upstreams, Vertx vertx) {
    this.vertx = vertx;
    this.upstreams = upstreams;
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    scheduler.repeat(
        "Counting the services' copies",
        Duration.ofSeconds(10),
        () -> each(List.of(Service.values()), service -> Uni.createFrom().item(copiesOf(service))));
  }

  Uni<List<Health>> health() {
    return each(List.of(Service.values()), this::healthOf);
  }

  /** Empty while no replica of sessions answers. */
  Uni<Optional<Play>> play() {
    return each(upstreams.replicasOf(Service.SESSIONS), this::playAt)
        .map(
            copies ->
                copies.stream()
                    .flatMap(Optional::stream)
                    .reduce(
                        (a, b) ->
                            new Play(
                                a.openGames(),
                                a.turnsPerSecond() + b.turnsPerSecond(),
                                a.stock())));
  }

  private Uni<Health> healthOf(Service service) {
    String path = service == Service.KEYCLOAK ? "/auth/realms/undercroft" : "/q/health/ready";
    return each(
            upstreams.replicasOf(service),
            replica ->
                ask(service, replica, path)
                    .map(answer -> answer.status() == 200)
                    .onFailure()
                    .recoverWithItem(false))
        .map(
            answers ->
                new Health(
                    service.lowerName(),
                    Collections.frequency(answers, true),
                    Math.max(answers.size(), copiesOf(service))));
  }

  private int copiesOf(Service service) {
    return expected
        .computeIfAbsent(service, unused -> new ExpectedCopies())
        .given(upstreams.replicasOf(service).size(), Instant.now());
  }

  private Uni<Optional<Play>> playAt(Replica replica) {
    Uni<Stats> stats =
        Uni.createFrom()
            .deferred(
                () ->
                    ask(Service.SESSIONS, replica, "/internal/stats")
                        .map(answer -> answer.as(Stats.class)));
    return stats
        .chain(
            first -> {
              long began = System.nanoTime();
              return Uni.createFrom()
                  .<Long>emitter(over -> vertx.setTimer(BETWEEN_COUNTS.toMillis(), over::complete))
                  .chain(() -> stats)
                  .map(second -> Optional.of(between(first, second, System.nanoTime() - began)));
            })
        .onFailure()
        .recoverWithItem(Optional.empty());
  }

  private static Play between(Stats first, Stats second, long nanos) {
    long turns = Math.max(0, second.turns() - first.turns());
    return new Play(second.openGames(), turns * 1e9 / nanos, second.stockByRuleset());
  }

  private Uni<Answer> ask(Service service, Replica replica, String path) {
    return upstreams.ask(Call.get(service, path).to(replica).onceWithin(TIMEOUT));
  }

  private static <T, R> Uni<List<R>> each(List<T> things, Function<T, Uni<R>> ask) {
    return things.isEmpty()
        ? Uni.createFrom().item(List.of())
        : Uni.join().all(things.stream().map(ask).toList()).andFailFast();
  }
}
