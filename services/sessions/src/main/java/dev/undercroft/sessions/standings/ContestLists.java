package dev.undercroft.sessions.standings;

import dev.undercroft.service.errors.Query;
import dev.undercroft.sessions.contests.ContestStore;
import dev.undercroft.sessions.contract.GameLinks;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Lists contests, for the public, organisers and entrants. */
@Singleton
public class ContestLists {
  private static final int DEFAULT_LIMIT = 20;
  private static final int MAX_LIMIT = 100;
  private static final int MAX_OFFSET = 1_000_000;

  public record ContestList(List<ContestSummary> contests, boolean hasMore) {}

  private final ContestStore store;
  private final GameLinks links;

  ContestLists(ContestStore store, GameLinks links) {
    this.store = store;
    this.links = links;
  }

  /** Without an organiser, everybody's. */
  public Uni<ContestList> page(@Nullable UUID organiser, Query query) {
    return page(organiser, null, query);
  }

  Uni<ContestList> enteredBy(UUID agentId, Query query) {
    return page(null, agentId, query);
  }

  private Uni<ContestList> page(@Nullable UUID organiser, @Nullable UUID agentId, Query query) {
    int limit = query.number("limit", DEFAULT_LIMIT, 1, MAX_LIMIT);
    return store
        .list(
            organiser,
            agentId,
            query.choice("status", ContestStore.Filter.values()),
            limit + 1,
            query.number("offset", 0, 0, MAX_OFFSET))
        .map(
            found ->
                new ContestList(
                    found.stream()
                        .limit(limit)
                        .map(contest -> ContestSummary.of(contest, links))
                        .toList(),
                    found.size() > limit));
  }
}
