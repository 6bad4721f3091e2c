package dev.undercroft.gateway.audit;

import dev.undercroft.gateway.accounts.Agent;
import dev.undercroft.gateway.proxy.Call;
import dev.undercroft.gateway.proxy.Service;
import dev.undercroft.gateway.proxy.Upstreams;
import dev.undercroft.service.storage.Entities;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonObject;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;

/** Finds the agent whose game or leaderboard entry an admin's request was about. */
@Singleton
class SubjectOwners {
  /** Services know a hidden agent by a name that ends as its id does. */
  private static final String BY_PUBLIC_NAME =
      "name = ?1 or (hidden = true and concat('hidden-', right(str(id), 12)) = ?1)";

  private final Upstreams upstreams;
  private final Entities entities;

  SubjectOwners(Upstreams upstreams, Entities entities) {
    this.upstreams = upstreams;
    this.entities = entities;
  }

  /** Empty for any other subject, and for one that is not public. */
  Uni<Optional<UUID>> agentOf(String path, UUID subject) {
    if (path.contains("/games/" + subject)) {
      return ask(Call.get(Service.SPECTATOR, "/api/games/" + subject), game -> game);
    }
    if (path.contains("/entries/" + subject)) {
      return ask(
          Call.get(Service.LEADERBOARD, "/api/leaderboard/entries/" + subject),
          profile -> profile.getJsonObject("entry"));
    }
    return Uni.createFrom().item(Optional.empty());
  }

  private Uni<Optional<UUID>> ask(Call call, UnaryOperator<JsonObject> partWithAgent) {
    return upstreams
        .ask(call)
        .chain(
            answer ->
                answer.status() == 200
                    ? named(partWithAgent.apply(answer.json()).getString("agent"))
                    : Uni.createFrom().item(Optional.empty()));
  }

  private Uni<Optional<UUID>> named(String publicName) {
    return entities
        .read(() -> Agent.<Agent>find(BY_PUBLIC_NAME, publicName).<Agent>firstResult())
        .map(agent -> Optional.ofNullable(agent).map(found -> found.id));
  }
}
