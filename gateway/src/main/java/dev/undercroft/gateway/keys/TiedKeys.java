package dev.undercroft.gateway.keys;

import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;

/**
 * The hashes of the newest keys that are tied to a contest. A class uses its keys for the first
 * time together, from one address, and one team's mistyped key must not lock the others out.
 * However many wrong keys arrive, this costs one query every two seconds.
 */
@Singleton
class TiedKeys {
  private final Uni<Set<String>> hashes;

  TiedKeys(Sql sql) {
    hashes =
        sql.list(
                row -> row.getString(0),
                """
                select hash from keys where contest_id is not null and state = 'ACTIVE'
                order by created_at desc limit 20000""")
            .map(Set::copyOf)
            .memoize()
            .forFixedDuration(Duration.ofSeconds(2));
  }

  Uni<Boolean> include(String hash) {
    return hashes.map(known -> known.contains(hash));
  }
}
