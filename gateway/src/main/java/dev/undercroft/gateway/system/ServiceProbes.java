package dev.undercroft.gateway.system;

import dev.undercroft.gateway.proxy.Answer;
import dev.undercroft.gateway.proxy.Call;
import dev.undercroft.gateway.proxy.Copy;
import dev.undercroft.gateway.proxy.Service;
import dev.undercroft.gateway.proxy.Upstreams;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.core.json.JsonObject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Asks every copy of every service how it is. */
@Singleton
class ServiceProbes {
  private static final Duration PATIENCE = Duration.ofSeconds(2);
  private static final Duration BETWEEN_COUNTS = Duration.ofSeconds(1);

  /** How many of a part's copies answer. */
  record Health(String name, int up, int copies) {}

  /** The state of play, from sessions. */
  record Play(long openGames, double turnsPerSecond, Map<String, Object> stock) {}

  private final Upstreams upstreams;

  private final Vertx vertx;

  ServiceProbes(Upstreams upstreams, Vertx vertx) {
    this.vertx = vertx;
    this.upstreams = upstreams;
  }

  Uni<List<Health>> health() {
    return each(List.of(Service.values()), this::healthOf);
  }

  /** Empty while no copy of sessions answers. */
  Uni<Optional<Play>> play() {
    return each(upstreams.copiesOf(Service.SESSIONS), this::playAt)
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
            upstreams.copiesOf(service),
            copy ->
                ask(service, copy, path)
                    .map(answer -> answer.status() == 200)
                    .onFailure()
                    .recoverWithItem(false))
        .map(
            answers ->
                new Health(
                    service.lowerName(), Collections.frequency(answers, true), answers.size()));
  }

  private Uni<Optional<Play>> playAt(Copy copy) {
    Uni<JsonObject> stats =
        Uni.createFrom()
            .deferred(() -> ask(Service.SESSIONS, copy, "/internal/stats").map(Answer::json));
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

  private static Play between(JsonObject first, JsonObject second, long nanos) {
    long turns = Math.max(0, second.getLong("turns") - first.getLong("turns"));
    return new Play(
        second.getLong("openGames"),
        turns * 1e9 / nanos,
        second.getJsonObject("stockByRuleset").getMap());
  }

  private Uni<Answer> ask(Service service, Copy copy, String path) {
    return upstreams.ask(Call.get(service, path).to(copy).onceWithin(PATIENCE));
  }

  private static <T, R> Uni<List<R>> each(List<T> things, Function<T, Uni<R>> ask) {
    return things.isEmpty()
        ? Uni.createFrom().item(List.of())
        : Uni.join().all(things.stream().map(ask).toList()).andFailFast();
  }
}
