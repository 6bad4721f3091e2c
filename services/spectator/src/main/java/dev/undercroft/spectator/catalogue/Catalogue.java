package dev.undercroft.spectator.catalogue;

import dev.undercroft.service.storage.Entities;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The stored list of games. */
@Singleton
public class Catalogue {
  private final Entities entities;

  Catalogue(Entities entities) {
    this.entities = entities;
  }

  /** Fails with a 403 for a sealed game. */
  public Uni<Optional<PublicGame>> find(UUID id) {
    return entities
        .read(() -> StoredGame.<StoredGame>findById(id))
        .map(game -> Optional.ofNullable(game).map(StoredGame::toPublic));
  }

  /** Those of these games that are not sealed, in the order given. */
  public Uni<List<PublicGame>> findAll(List<UUID> ids) {
    String query = "from StoredGame g join fetch g.agent where g.id in ?1 and " + Seal.NOT_SEALED;
    return entities
        .read(() -> StoredGame.<StoredGame>list(query, ids))
        .map(
            games ->
                games.stream()
                    .sorted(Comparator.comparingInt(game -> ids.indexOf(game.id)))
                    .map(StoredGame::toPublic)
                    .toList());
  }

  /** Newest first. A sealed game has no ending, so it is never among them. */
  public Uni<List<PublicGame>> finishedAmong(List<UUID> ids) {
    String query =
        "from StoredGame g join fetch g.agent"
            + " where g.id in ?1 and g.finishedAt is not null order by g.finishedAt desc, g.id";
    return entities
        .read(() -> StoredGame.<StoredGame>list(query, ids))
        .map(games -> games.stream().map(StoredGame::toPublic).toList());
  }

  Uni<PublicGameList> list(GameFilter filter) {
    String query =
        "from StoredGame g join fetch g.agent a %s order by %s desc, g.id"
            .formatted(filter.where(), filter.order());
    // A range includes its end, so one game beyond the page shows whether there are more.
    return entities
        .read(
            () ->
                StoredGame.<StoredGame>find(query, filter.arguments())
                    .range(filter.offset(), filter.offset() + filter.limit())
                    .list())
        .map(
            games ->
                new PublicGameList(
                    games.stream().limit(filter.limit()).map(StoredGame::toPublic).toList(),
                    games.size() > filter.limit()));
  }

  Uni<Void> hideReasoning(UUID id, boolean hidden) {
    return entities
        .change(() -> StoredGame.update("reasoningHidden = ?2 where id = ?1", id, hidden))
        .replaceWithVoid();
  }
}
