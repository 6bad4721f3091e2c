package dev.undercroft.gateway.guests;

import dev.undercroft.gateway.accounts.Account;
import dev.undercroft.gateway.accounts.Agent;
import dev.undercroft.gateway.accounts.BrowserKey;
import dev.undercroft.gateway.accounts.Transactions;
import dev.undercroft.gateway.keys.AccountKind;
import dev.undercroft.gateway.keys.AccountStatus;
import dev.undercroft.gateway.keys.PublicNames;
import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.storage.Sql;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

/** A guest is an account with one agent and one practice key, all dropped after the key expires. */
@Path("/api/guests")
@Tag(name = "Account")
public class GuestsResource {
  private final Transactions transactions;
  private final Sql sql;
  private final Duration life;

  GuestsResource(
      Transactions transactions,
      Sql sql,
      @ConfigProperty(name = "undercroft.guest-lifetime", defaultValue = "12h") Duration life) {
    this.transactions = transactions;
    this.sql = sql;
    this.life = life;
  }

  @POST
  @ResponseStatus(201)
  @Operation(operationId = "createGuest", summary = "A short-lived key for practice games")
  @APIResponse(
      responseCode = "201",
      description = "The guest.",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = BrowserKey.class)))
  @APIResponse(
      responseCode = "403",
      description = "This arena takes no guests, or another origin asked.")
  public Uni<BrowserKey> create() {
    if (life.isZero()) {
      throw ApiError.of(403, "This arena takes no guests. Sign in to play.");
    }
    Account account = Account.of(UUID.randomUUID(), AccountKind.GUEST, AccountStatus.ACTIVE);
    UUID agentId = UUID.randomUUID();
    Agent agent = Agent.of(agentId, account, PublicNames.guest(agentId));
    return transactions.change(
        () ->
            account
                .persist()
                .chain(() -> agent.persist())
                .chain(() -> BrowserKey.issue(agent, life)));
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    scheduler.repeat("Dropping expired keys and guests", Duration.ofHours(1), this::dropExpired);
  }

  private Uni<Void> dropExpired() {
    return sql.run("delete from keys where expires_at < now()")
        .chain(
            () ->
                sql.run(
                    """
                    delete from accounts a where kind = 'GUEST'
                    and not exists (select from key_details k where k.account_id = a.id)"""));
  }
}
