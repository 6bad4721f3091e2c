package dev.undercroft.gateway.own;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.undercroft.gateway.accounts.Account;
import dev.undercroft.gateway.accounts.Agent;
import dev.undercroft.gateway.accounts.AgentNames;
import dev.undercroft.gateway.accounts.ChoicesCheck;
import dev.undercroft.gateway.accounts.Key;
import dev.undercroft.gateway.accounts.KeyChoices;
import dev.undercroft.gateway.accounts.KeyName;
import dev.undercroft.gateway.accounts.KeyView;
import dev.undercroft.gateway.accounts.Transactions;
import dev.undercroft.gateway.keys.AccountStatus;
import dev.undercroft.gateway.keys.KeySecret;
import dev.undercroft.gateway.keys.KeyState;
import dev.undercroft.gateway.quota.QuotaSettings;
import dev.undercroft.gateway.signin.Person;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Ids;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

/** A person's keys. A secret is in one answer alone: the one that makes it. */
@Path("/api/account/keys")
@Tag(name = "Account")
public class OwnKeysResource {
  private static final int MAX_WORKING_KEYS = 50;
  private static final int MAX_KEYS_EVER = 1000;
  private static final int MAX_AGENTS = 50;
  private static final int MAX_AGENTS_WHILE_WAITING = 3;

  record OwnKeyList(List<KeyView> keys) {}

  record NewOwnKey(@JsonUnwrapped KeyName agent, @JsonUnwrapped KeyChoices choices) {}

  private final Transactions transactions;
  private final ChoicesCheck check;
  private final QuotaSettings settings;

  OwnKeysResource(Transactions transactions, ChoicesCheck check, QuotaSettings settings) {
    this.transactions = transactions;
    this.check = check;
    this.settings = settings;
  }

  @GET
  @Operation(operationId = "listOwnKeys", summary = "The account's keys, newest first")
  @APIResponse(responseCode = "200", description = "The keys, without their secrets.")
  public Uni<OwnKeyList> list(@Context RoutingContext request) {
    return transactions
        .read(() -> Key.allOf(Person.of(request).id()))
        .map(keys -> new OwnKeyList(keys.stream().map(key -> KeyView.of(key, settings)).toList()));
  }

  @POST
  @ResponseStatus(201)
  @Operation(operationId = "createOwnKey", summary = "Create a key")
  @APIResponse(
      responseCode = "201",
      description = "The key, with its secret, which is never shown again.",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = KeyView.class)))
  @APIResponse(
      responseCode = "409",
      description = "The name is taken, or the account has too many keys or agents.")
  public Uni<KeyView> create(NewOwnKey asked, @Context RoutingContext request) {
    String name = asked.agent().name();
    String secret = KeySecret.generate();
    return check
        .requireKnown(asked.choices())
        .chain(
            () ->
                transactions.change(() -> store(Person.of(request), name, secret, asked.choices())))
        .map(key -> KeyView.withSecret(key, secret, settings));
  }

  @PATCH
  @Path("{id}")
  @Operation(
      operationId = "changeOwnKey",
      summary = "Change a key's label, ruleset, track or practice flag",
      description = "An absent field changes nothing, and null clears one.")
  @APIResponse(responseCode = "200", description = "The key.")
  @APIResponse(responseCode = "404", ref = "NoSuchId")
  @APIResponse(
      responseCode = "409",
      description = "The key has been revoked, or an admin made it a practice key.")
  public Uni<KeyView> change(
      @RestPath String id, KeyChoices choices, @Context RoutingContext request) {
    return check
        .requireKnown(choices)
        .chain(() -> transactions.change(() -> working(id, request).invoke(choices::applyTo)))
        .map(key -> KeyView.of(key, settings));
  }

  @POST
  @Path("{id}/rotate")
  @Operation(operationId = "rotateOwnKey", summary = "Replace a key's secret")
  @APIResponse(
      responseCode = "200",
      description = "The key, with its new secret. The old one has stopped working.")
  @APIResponse(responseCode = "404", ref = "NoSuchId")
  @APIResponse(responseCode = "409", description = "The key has been revoked.")
  public Uni<KeyView> rotate(@RestPath String id, @Context RoutingContext request) {
    String secret = KeySecret.generate();
    return transactions
        .change(() -> working(id, request).invoke(key -> key.useSecret(secret)))
        .map(key -> KeyView.withSecret(key, secret, settings));
  }

  @DELETE
  @Path("{id}")
  @Operation(operationId = "revokeOwnKey", summary = "Revoke a key")
  @APIResponse(responseCode = "200", description = "The key.")
  @APIResponse(responseCode = "404", ref = "NoSuchId")
  public Uni<KeyView> revoke(@RestPath String id, @Context RoutingContext request) {
    return transactions
        .change(() -> own(id, request).invoke(Key::revoke))
        .map(key -> KeyView.of(key, settings));
  }

  private static Uni<Key> store(Person person, String name, String secret, KeyChoices chosen) {
    return Account.locked(person.id())
        .invoke(Account::requireNotBarred)
        .call(account -> Key.allOf(account.id).invoke(OwnKeysResource::requireRoomForKey))
        .chain(account -> AgentNames.claim(account, name))
        .call(agent -> requireRoomForAgents(agent.account))
        .map(agent -> Key.of(agent, secret))
        .invoke(chosen::applyTo)
        .chain(key -> key.<Key>persist());
  }

  private static void requireRoomForKey(List<Key> keys) {
    if (keys.size() >= MAX_KEYS_EVER) {
      throw ApiError.of(
          409, "An account may create " + MAX_KEYS_EVER + " keys. Rotate one instead.");
    }
    if (keys.stream().filter(key -> key.state != KeyState.REVOKED).count() >= MAX_WORKING_KEYS) {
      throw ApiError.of(
          409, "An account may have " + MAX_WORKING_KEYS + " keys. Revoke one first.");
    }
  }

  /** Names are scarce, so someone whom nobody has approved may take only a few. */
  private static Uni<Long> requireRoomForAgents(Account account) {
    boolean waiting = account.status == AccountStatus.PENDING;
    int most = waiting ? MAX_AGENTS_WHILE_WAITING : MAX_AGENTS;
    return Agent.count("account = ?1 and human = false", account)
        .invoke(
            count -> {
              if (count > most) {
                throw ApiError.of(
                    409,
                    "An account may have "
                        + most
                        + " agents"
                        + (waiting ? " until it is approved" : "")
                        + ". Give the key to one of them.");
              }
            });
  }

  private static Uni<Key> working(String id, RoutingContext request) {
    return own(id, request)
        .invoke(Key::requireUnrevoked)
        .invoke(key -> key.agent.account.requireNotBarred());
  }

  private static Uni<Key> own(String id, RoutingContext request) {
    return Key.locked(id)
        .invoke(
            key -> {
              if (!key.agent.account.id.equals(Person.of(request).id())) {
                throw Ids.noSuch("key");
              }
            });
  }
}
