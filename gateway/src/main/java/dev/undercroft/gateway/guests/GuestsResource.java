package dev.undercroft.gateway.guests;

import dev.undercroft.gateway.accounts.Account;
import dev.undercroft.gateway.accounts.Agent;
import dev.undercroft.gateway.accounts.BrowserKey;
import dev.undercroft.gateway.accounts.Registry;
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
import org.jboss.resteasy.reactive.ResponseStatus;

/** A guest is an account with one agent and one practice key, all dropped after the key expires. */
@Path("/api/guests")
public class GuestsResource {
  private final Registry registry;
  private final Sql sql;
  private final Duration life;

  GuestsResource(
      Registry registry,
      Sql sql,
      @ConfigProperty(name = "undercroft.guest-lifetime", defaultValue = "12h") Duration life) {
    this.registry = registry;
    this.sql = sql;
    this.life = life;
  }

  @POST
  @ResponseStatus(201)
  public Uni<BrowserKey> create() {
    if (life.isZero()) {
      throw ApiError.of(403, "This arena takes no guests. Sign in to play.");
    }
    Account account = Account.of(UUID.randomUUID(), AccountKind.GUEST, AccountStatus.ACTIVE);
    UUID agentId = UUID.randomUUID();
    Agent agent = Agent.of(agentId, account, PublicNames.guest(agentId));
    return registry.change(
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
