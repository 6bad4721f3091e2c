package dev.undercroft.gateway.accounts;

import dev.undercroft.gateway.keys.KeySecret;
import dev.undercroft.gateway.keys.KeyState;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Ids;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** All that is kept of a key: its hash, its last digits and its settings. */
@Entity
@Table(name = "keys")
@DynamicUpdate
@SuppressWarnings("NullAway.Init")
public class Key extends PanacheEntityBase {
  /** The start of a query for permanent keys. It leaves out the expiring keys of browser play. */
  public static final String PERMANENT =
      "from Key k join fetch k.agent g join fetch g.account a where k.expiresAt is null";

  @Id public UUID id;
  @ManyToOne public Agent agent;
  public String hash;
  public String hint;
  public @Nullable String label;

  @Enumerated(EnumType.STRING)
  public KeyState state;

  public boolean practice;

  /** An admin made it a practice key, and only an admin may undo that. */
  public boolean practiceLocked;

  public @Nullable String ruleset;
  public @Nullable String track;

  /** The contest whose dungeons it plays without being asked to. */
  public @Nullable UUID contestId;

  public @Nullable Integer timeoutSeconds;
  public @Nullable Integer gamesPerDay;
  public @Nullable Integer concurrent;

  /** Set for the key of a guest, or of a person playing in the browser. */
  public @Nullable Instant expiresAt;

  public Instant createdAt;

  public static Key of(Agent agent, String secret) {
    var key = new Key();
    key.id = UUID.randomUUID();
    key.agent = agent;
    key.state = KeyState.ACTIVE;
    key.createdAt = Instant.now();
    key.useSecret(secret);
    return key;
  }

  public static Uni<List<Key>> allOf(UUID accountId) {
    return list(PERMANENT + " and a.id = ?1 order by k.createdAt desc", accountId);
  }

  /**
   * Locked until the transaction ends, so that no other change can undo a revocation. Fails with a
   * 404 if there is none.
   */
  public static Uni<Key> locked(String id) {
    UUID keyId = Ids.parse(id, "key");
    // A lock on the query below would also take the agent's and the account's rows.
    return Panache.getSession()
        .chain(
            session ->
                session
                    .createNativeQuery("select 1 from keys where id = ?1 for update", Integer.class)
                    .setParameter(1, keyId)
                    .getResultList())
        .chain(() -> Key.<Key>find(PERMANENT + " and k.id = ?1", keyId).<Key>firstResult())
        .onItem()
        .ifNull()
        .failWith(() -> Ids.noSuch("key"));
  }

  /** The secret before this one stops working. Settings and used quota carry over. */
  public void useSecret(String secret) {
    hash = KeySecret.hash(secret);
    hint = KeySecret.hint(secret);
  }

  public void revoke() {
    state = KeyState.REVOKED;
  }

  public void requireUnrevoked() {
    if (state == KeyState.REVOKED) {
      throw ApiError.of(409, "This key has been revoked. Create a new one.");
    }
  }
}
