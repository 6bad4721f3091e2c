package dev.undercroft.leaderboard.board;

import dev.undercroft.service.errors.Ids;
import dev.undercroft.service.storage.Entities;
import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Finds the entries of the dungeons' boards. */
@Singleton
public class Entries {
  private static final String OF_AGENT =
      "from StoredEntry e join fetch e.agent a where lower(a.name) = lower(?1)"
          + " and not e.ofTrials order by e.ruleset, e.id";

  private final Entities entities;

  Entries(Entities entities) {
    this.entities = entities;
  }

  /** The entry, or a 404. */
  public Uni<Entry> withId(String id) {
    UUID entryId = Ids.parse(id, "entry");
    return entities
        .read(() -> StoredEntry.withId(entryId))
        .invoke(
            stored -> {
              if (stored.ofTrials) {
                throw Ids.noSuch("entry");
              }
            })
        .map(StoredEntry::toEntry);
  }

  /** None for an agent that has finished no ranked game. */
  public Uni<List<Entry>> ofAgent(String name) {
    return entities
        .read(() -> StoredEntry.<StoredEntry>list(OF_AGENT, Sql.storable(name)))
        .map(stored -> stored.stream().map(StoredEntry::toEntry).toList());
  }
}
