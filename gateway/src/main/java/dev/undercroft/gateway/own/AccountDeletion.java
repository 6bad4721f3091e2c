package dev.undercroft.gateway.own;

import dev.undercroft.gateway.accounts.Account;
import dev.undercroft.gateway.accounts.Agent;
import dev.undercroft.gateway.accounts.Key;
import dev.undercroft.gateway.accounts.Transactions;
import dev.undercroft.gateway.keys.AccountStatus;
import dev.undercroft.gateway.keys.PublicNames;
import dev.undercroft.gateway.signin.KeycloakUsers;
import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.storage.Sql;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/**
 * Deletes an account in one transaction, so a deletion that fails has changed nothing. Removing the
 * Keycloak user and abandoning the open games follow from an outbox: the transaction sets {@code
 * clean_up_at}, and a clean-up that succeeds clears it.
 */
@Singleton
class AccountDeletion {
  private static final Duration FIRST_TRY = Duration.ofSeconds(10);

  private final Transactions transactions;
  private final Sql sql;
  private final OwnGames games;
  private final KeycloakUsers users;

  AccountDeletion(Transactions transactions, Sql sql, OwnGames games, KeycloakUsers users) {
    this.transactions = transactions;
    this.sql = sql;
    this.games = games;
    this.users = users;
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    scheduler.repeat("Cleaning up deleted accounts", Duration.ofSeconds(5), this::cleanUpNext);
  }

  /**
   * Tries the clean-up at once. The outbox repeats it even after a success, for a game that was
   * just being created.
   */
  Uni<Void> delete(UUID accountId) {
    return transactions
        .change(() -> Account.locked(accountId).chain(AccountDeletion::erase))
        .chain(
            () ->
                cleanUp(accountId)
                    .ifNoItem()
                    .after(FIRST_TRY)
                    .fail()
                    .onFailure()
                    .recoverWithNull());
  }

  /** Moving the time ahead is a lease against other replicas, and the delay before a retry. */
  private Uni<Void> cleanUpNext() {
    return sql.first(
            row -> row.getUUID(0),
            """
            update accounts set clean_up_at = now() + interval '30 seconds'
            where id = (select id from accounts where clean_up_at <= now() order by clean_up_at limit 1 for update skip locked)
            returning id""")
        .chain(due -> due.map(this::finish).orElse(Uni.createFrom().voidItem()));
  }

  private Uni<Void> finish(UUID accountId) {
    return cleanUp(accountId)
        .chain(() -> sql.run("update accounts set clean_up_at = null where id = $1", accountId));
  }

  private Uni<Void> cleanUp(UUID accountId) {
    return Uni.combine()
        .all()
        .unis(users.remove(accountId), games.abandonAll(accountId))
        .collectFailures()
        .discardItems();
  }

  private static Uni<Void> erase(Account account) {
    account.status = AccountStatus.DELETED;
    account.building = null;
    account.quotaRequest = null;
    account.mailAt = null;
    account.cleanUpAt = Instant.now().plus(FIRST_TRY);
    return Agent.allOf(account.id)
        .invoke(agents -> agents.forEach(agent -> agent.rename(PublicNames.anonymous(agent.id))))
        .chain(
            agents ->
                agents.isEmpty() ? Uni.createFrom().item(0L) : Key.delete("agent in ?1", agents))
        .replaceWithVoid();
  }
}
