package dev.undercroft.gateway.mail;

import dev.undercroft.gateway.requests.PublicAddress;
import dev.undercroft.gateway.signin.KeycloakUsers;
import dev.undercroft.gateway.signin.KeycloakUsers.Profile;
import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.storage.Sql;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.mail.SMTPException;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Sends approval mails from an outbox: an approval sets {@code mail_at} in its own transaction, and
 * sending the mail clears it.
 */
@Singleton
class ApprovalMails {
  private static final Logger LOG = Logger.getLogger(ApprovalMails.class);

  private final Sql sql;
  private final KeycloakUsers users;
  private final MailServer server;
  private final PublicAddress address;

  ApprovalMails(Sql sql, KeycloakUsers users, MailServer server, PublicAddress address) {
    this.sql = sql;
    this.users = users;
    this.server = server;
    this.address = address;
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    if (server.isSet()) {
      scheduler.repeat("Mailing approvals", Duration.ofSeconds(1), this::sendNext);
    }
  }

  /**
   * Moving {@code mail_at} ahead is a lease against other replicas, and the delay before a retry.
   */
  private Uni<Void> sendNext() {
    return sql.first(
            row -> row.getUUID(0),
            """
    update accounts set mail_at = now() + interval '2 minutes'
    where id = (select id from accounts where mail_at <= now() order by mail_at limit 1 for update skip locked)
    returning id""")
        .chain(due -> due.map(this::sendTo).orElse(Uni.createFrom().voidItem()));
  }

  private Uni<Void> sendTo(UUID accountId) {
    return users
        .profiles(List.of(accountId))
        .chain(found -> send(found.get(accountId)))
        .chain(() -> sql.run("update accounts set mail_at = null where id = $1", accountId));
  }

  private Uni<Void> send(@Nullable Profile person) {
    if (person == null || person.email() == null) {
      return Uni.createFrom().voidItem();
    }
    String text =
        """
    Hello %s,

    Your account at Undercroft has been approved, and your keys now work.
    Create and manage them here:

    %s/account
    """
            .formatted(person.username(), address.url());
    return server
        .send(person.email(), "Your Undercroft account is approved", text)
        .onFailure()
        .recoverWithUni(ApprovalMails::giveUpOrTryLater);
  }

  /** The server's message may contain the address, so only its code is logged. */
  private static Uni<Void> giveUpOrTryLater(Throwable failure) {
    if (!(failure instanceof SMTPException refusal)) {
      return Uni.createFrom()
          .failure(
              ApiError.unavailable(
                  "the mail server cannot be reached ("
                      + failure.getClass().getSimpleName()
                      + ")"));
    }
    if (refusal.isPermanent()) {
      LOG.warnf(
          "The mail server refused an approval for good, with code %d", refusal.getReplyCode());
      return Uni.createFrom().voidItem();
    }
    return Uni.createFrom()
        .failure(ApiError.unavailable("the mail server answered " + refusal.getReplyCode()));
  }
}
