package dev.undercroft.gateway.own;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.undercroft.gateway.accounts.Account;
import dev.undercroft.gateway.accounts.AccountView;
import dev.undercroft.gateway.accounts.Agent;
import dev.undercroft.gateway.accounts.AgentView;
import dev.undercroft.gateway.accounts.Transactions;
import dev.undercroft.gateway.quota.QuotaSettings;
import dev.undercroft.gateway.quota.QuotaUsage;
import dev.undercroft.gateway.quota.Quotas;
import dev.undercroft.gateway.requests.Text;
import dev.undercroft.gateway.signin.Person;
import dev.undercroft.service.errors.ApiError;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The account itself. */
@Path("/api/account")
@Tag(name = "Account")
public class OwnAccountResource {
  private static final int MAX_TEXT = 2000;

  /** All that the account page begins with. */
  public record AccountOverview(
      @JsonUnwrapped AccountView account, QuotaUsage usage, List<AgentView> agents) {}

  record Application(@Schema(minLength = 1, maxLength = MAX_TEXT) String building) {
    Application {
      building = Text.clean(building);
    }
  }

  record QuotaRequest(@Schema(minLength = 1, maxLength = MAX_TEXT) String reason) {
    QuotaRequest {
      reason = Text.clean(reason);
    }
  }

  record AccountDeleted(boolean deleted) {}

  private final Transactions transactions;
  private final Quotas quotas;
  private final QuotaSettings settings;
  private final OwnData data;
  private final AccountDeletion deletion;

  OwnAccountResource(
      Transactions transactions,
      Quotas quotas,
      QuotaSettings settings,
      OwnData data,
      AccountDeletion deletion) {
    this.transactions = transactions;
    this.quotas = quotas;
    this.settings = settings;
    this.data = data;
    this.deletion = deletion;
  }

  @GET
  @Operation(
      operationId = "getAccount",
      summary = "The account, its quota and its agents",
      description =
          "A person's first call to any account route makes their account, on the waitlist unless sign-up is open.")
  @APIResponse(responseCode = "200", description = "The account.")
  public Uni<AccountOverview> show(@Context RoutingContext request) {
    Person person = Person.of(request);
    return transactions
        .read(() -> Account.<Account>findById(person.id()))
        .chain(account -> overview(person, account));
  }

  @PUT
  @Path("application")
  @Operation(operationId = "putApplication", summary = "Say what you are building")
  @APIResponse(responseCode = "200", description = "The account.")
  public Uni<AccountView> apply(Application application, @Context RoutingContext request) {
    return change(request, account -> account.building = application.building());
  }

  @PUT
  @Path("quota-request")
  @Operation(operationId = "putQuotaRequest", summary = "Ask for a higher quota")
  @APIResponse(responseCode = "200", description = "The account.")
  public Uni<AccountView> askForMore(QuotaRequest asked, @Context RoutingContext request) {
    return change(
        request,
        account -> {
          account.quotaRequest = asked.reason();
          account.quotaDeclinedAt = null;
        });
  }

  @GET
  @Path("export")
  @Operation(operationId = "exportAccount", summary = "All that the arena holds on the account")
  @APIResponse(
      responseCode = "200",
      description = "The account, its agents and keys, and up to 50,000 games and as many exams.")
  public Uni<OwnData.Export> export(@Context RoutingContext request) {
    return data.export(Person.of(request));
  }

  @DELETE
  @Operation(
      operationId = "deleteAccount",
      summary = "Delete the account",
      description =
          "Open games are abandoned, and keys and the Keycloak user are removed. Games stay, under anonymous names.")
  @APIResponse(responseCode = "200", description = "It is gone.")
  @APIResponse(responseCode = "409", description = "The account has the admin role.")
  public Uni<AccountDeleted> delete(@Context RoutingContext request) {
    Person person = Person.of(request);
    if (person.admin()) {
      throw ApiError.of(
          409,
          "An admin's account cannot be deleted. Have another admin take the role away first.");
    }
    return deletion.delete(person.id()).replaceWith(new AccountDeleted(true));
  }

  private Uni<AccountOverview> overview(Person person, Account account) {
    AccountView view = AccountView.of(account, person.profile(), settings);
    return transactions
        .read(() -> Agent.allOf(account.id))
        .chain(
            agents ->
                quotas
                    .ofAccount(account.id, account.quota(settings))
                    .map(
                        usage ->
                            new AccountOverview(
                                view, usage, agents.stream().map(AgentView::of).toList())));
  }

  private Uni<AccountView> change(RoutingContext request, Consumer<Account> change) {
    Person person = Person.of(request);
    return transactions
        .change(() -> Account.locked(person.id()).invoke(Account::requireNotBarred).invoke(change))
        .map(account -> AccountView.of(account, person.profile(), settings));
  }
}
