package dev.undercroft.gateway.own;

import dev.undercroft.gateway.accounts.Account;
import dev.undercroft.gateway.accounts.Agent;
import dev.undercroft.gateway.accounts.AgentNames;
import dev.undercroft.gateway.accounts.AgentView;
import dev.undercroft.gateway.accounts.BrowserKey;
import dev.undercroft.gateway.accounts.Key;
import dev.undercroft.gateway.accounts.Transactions;
import dev.undercroft.gateway.keys.AccountStatus;
import dev.undercroft.gateway.keys.PublicNames;
import dev.undercroft.gateway.requests.Text;
import dev.undercroft.gateway.signin.Person;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Ids;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.time.Duration;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

/** The names under which a person's bots, and they themselves, play. */
@Path("/api/account")
@Tag(name = "Account")
public class OwnAgentsResource {
  private static final Duration BROWSER_KEY_LIFE = Duration.ofHours(12);
  private static final int MAX_BROWSER_KEYS = 20;

  record AgentRename(@Schema(minLength = 1, maxLength = AgentNames.MAX_LENGTH) String name) {
    AgentRename {
      name = Text.clean(name);
    }
  }

  private final Transactions transactions;

  OwnAgentsResource(Transactions transactions) {
    this.transactions = transactions;
  }

  @PATCH
  @Path("agents/{id}")
  @Operation(operationId = "renameOwnAgent", summary = "Rename an agent")
  @APIResponse(
      responseCode = "200",
      description = "The agent. Its games and results follow within seconds.")
  @APIResponse(responseCode = "404", ref = "NoSuchId")
  @APIResponse(responseCode = "409", description = "The name is taken.")
  public Uni<AgentView> rename(
      @RestPath String id, AgentRename asked, @Context RoutingContext request) {
    String name = AgentNames.checked(asked.name());
    return transactions
        .change(
            () ->
                Agent.withId(id)
                    .invoke(agent -> requireOwner(agent, Person.of(request)))
                    .call(agent -> AgentNames.requireFreeFor(agent, name))
                    .invoke(agent -> agent.rename(name)))
        .map(AgentView::of);
  }

  /** A key with which the person plays in the browser, as the account's one human agent. */
  @POST
  @Path("play")
  @ResponseStatus(201)
  @Operation(
      operationId = "createBrowserKey",
      summary = "A short-lived key for playing as a person")
  @APIResponse(
      responseCode = "201",
      description = "The key. Its games count as human.",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = BrowserKey.class)))
  public Uni<BrowserKey> play(@Context RoutingContext request) {
    return transactions.change(
        () ->
            Account.locked(Person.of(request).id())
                .invoke(OwnAgentsResource::requireApproved)
                .chain(OwnAgentsResource::humanOf)
                .call(OwnAgentsResource::dropOldestKeys)
                .chain(human -> BrowserKey.issue(human, BROWSER_KEY_LIFE)));
  }

  private static void requireOwner(Agent agent, Person person) {
    if (!agent.account.id.equals(person.id())) {
      throw Ids.noSuch("agent");
    }
    agent.account.requireNotBarred();
  }

  private static void requireApproved(Account account) {
    account.requireNotBarred();
    if (account.status == AccountStatus.PENDING) {
      throw ApiError.of(403, "This account is not yet approved. Play as a guest until then.");
    }
  }

  private static Uni<Agent> humanOf(Account account) {
    return Agent.<Agent>find("account = ?1 and human = true", account)
        .firstResult()
        .onItem()
        .ifNull()
        .switchTo(
            () -> {
              UUID id = UUID.randomUUID();
              Agent human = Agent.of(id, account, PublicNames.player(id));
              human.human = true;
              return human.<Agent>persist();
            });
  }

  private static Uni<Long> dropOldestKeys(Agent human) {
    return Key.<Key>list("agent = ?1 order by createdAt desc", human)
        .map(keys -> keys.stream().skip(MAX_BROWSER_KEYS - 1L).map(key -> key.id).toList())
        .chain(
            oldest ->
                oldest.isEmpty() ? Uni.createFrom().item(0L) : Key.delete("id in ?1", oldest));
  }
}
