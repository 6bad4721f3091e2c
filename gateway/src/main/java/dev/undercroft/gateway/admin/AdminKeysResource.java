package dev.undercroft.gateway.admin;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.undercroft.gateway.accounts.Account;
import dev.undercroft.gateway.accounts.AgentNames;
import dev.undercroft.gateway.accounts.ChoicesCheck;
import dev.undercroft.gateway.accounts.Key;
import dev.undercroft.gateway.accounts.KeyName;
import dev.undercroft.gateway.accounts.KeyView;
import dev.undercroft.gateway.accounts.Transactions;
import dev.undercroft.gateway.keys.KeySecret;
import dev.undercroft.gateway.quota.QuotaSettings;
import dev.undercroft.gateway.requests.PageRequest;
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
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

/** Every key. Those made here belong to the operator, and each has a quota of its own. */
@Path("/api/admin/keys")
@Tag(name = "Admin")
public class AdminKeysResource {
  private static final int MAX_LISTED = 10_000;

  record KeyPage(List<KeyView> keys, boolean hasMore) {}

  record NewKey(@JsonUnwrapped KeyName agent, @JsonUnwrapped KeySettings settings) {}

  private final Transactions transactions;
  private final ChoicesCheck check;
  private final QuotaSettings settings;

  AdminKeysResource(Transactions transactions, ChoicesCheck check, QuotaSettings settings) {
    this.transactions = transactions;
    this.check = check;
    this.settings = settings;
  }

  @GET
  @Operation(operationId = "listKeys", summary = "Every key, newest first")
  @APIResponse(responseCode = "200", description = "One page, without secrets.")
  @Parameter(name = "q", ref = "SearchText")
  @Parameter(
      name = "limit",
      in = ParameterIn.QUERY,
      schema =
          @Schema(
              type = SchemaType.INTEGER,
              minimum = "1",
              maximum = "" + MAX_LISTED,
              defaultValue = "" + MAX_LISTED))
  @Parameter(name = "offset", ref = "Offset")
  public Uni<KeyPage> list(@Context RoutingContext request) {
    PageRequest search = PageRequest.of(request, MAX_LISTED, MAX_LISTED);
    String query =
        Key.PERMANENT
            + " and locate(lower(?1), lower(concat(g.name, ' ', coalesce(k.label, ''), ' ', k.hint, ' ', str(k.id), ' ', str(a.id)))) > 0"
            + " order by k.createdAt desc";
    return transactions
        .read(
            () -> Key.<Key>find(query, search.text()).range(search.offset(), search.last()).list())
        .map(
            keys ->
                search.page(
                    keys.stream().map(key -> KeyView.of(key, settings)).toList(), KeyPage::new));
  }

  @POST
  @ResponseStatus(201)
  @Operation(
      operationId = "createKey",
      summary = "Create a key of the operator's, with a quota of its own")
  @APIResponse(
      responseCode = "201",
      description = "The key, with its secret, which is never shown again.",
      content =
          @Content(
              mediaType = "application/json",
              schema = @Schema(implementation = KeyView.class)))
  @APIResponse(responseCode = "409", description = "The name is another account's.")
  public Uni<KeyView> create(NewKey asked) {
    String name = asked.agent().name();
    String secret = KeySecret.generate();
    return check
        .requireKnown(asked.settings().choices())
        .chain(() -> transactions.change(() -> store(name, secret, asked.settings())))
        .map(key -> KeyView.withSecret(key, secret, settings));
  }

  @PATCH
  @Path("{id}")
  @Operation(
      operationId = "changeKey",
      summary = "Change a key's quota or settings, or approve it",
      description = "An absent field changes nothing, and null brings back the default.")
  @APIResponse(responseCode = "200", description = "The key.")
  @APIResponse(responseCode = "404", ref = "NoSuchId")
  @APIResponse(responseCode = "409", description = "The key has been revoked.")
  public Uni<KeyView> change(@RestPath String id, KeySettings asked) {
    return check
        .requireKnown(asked.choices())
        .chain(
            () ->
                transactions.change(
                    () -> Key.locked(id).invoke(Key::requireUnrevoked).invoke(asked::applyTo)))
        .map(key -> KeyView.of(key, settings));
  }

  @DELETE
  @Path("{id}")
  @Operation(operationId = "revokeKey", summary = "Revoke a key")
  @APIResponse(responseCode = "200", description = "The key.")
  @APIResponse(responseCode = "404", ref = "NoSuchId")
  public Uni<KeyView> revoke(@RestPath String id) {
    return transactions
        .change(() -> Key.locked(id).invoke(Key::revoke))
        .map(key -> KeyView.of(key, settings));
  }

  private static Uni<Key> store(String name, String secret, KeySettings chosen) {
    return Account.<Account>findById(Account.OPERATOR)
        .chain(operator -> AgentNames.claim(operator, name))
        .map(agent -> Key.of(agent, secret))
        .invoke(chosen::applyTo)
        .chain(key -> key.<Key>persist());
  }
}
