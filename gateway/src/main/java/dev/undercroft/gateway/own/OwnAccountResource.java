package dev.undercroft.gateway.own;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.undercroft.gateway.accounts.Account;
import dev.undercroft.gateway.accounts.AccountView;
import dev.undercroft.gateway.accounts.Agent;
import dev.undercroft.gateway.accounts.AgentView;
import dev.undercroft.gateway.accounts.Registry;
import dev.undercroft.gateway.quota.QuotaSettings;
import dev.undercroft.gateway.quota.Quotas;
import dev.undercroft.gateway.quota.Usage;
import dev.undercroft.gateway.requests.Fields;
import dev.undercroft.gateway.signin.Person;
import dev.undercroft.service.errors.ApiError;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The account itself. */
@Path("/api/account")
public class OwnAccountResource {
  private static final int MAX_TEXT = 2000;

  /** All that the account page begins with. */
  public record Overview(@JsonUnwrapped AccountView account, Usage usage, List<AgentView> agents) {}

  private final Registry registry;
  private final Quotas quotas;
  private final QuotaSettings settings;
  private final OwnData data;

  OwnAccountResource(Registry registry, Quotas quotas, QuotaSettings settings, OwnData data) {
    this.registry = registry;
    this.quotas = quotas;
    this.settings = settings;
    this.data = data;
  }

  @GET
  public Uni<Overview> show(RoutingContext request) {
    Person person = Person.of(request);
    return registry
        .read(() -> Account.<Account>findById(person.id()))
        .chain(account -> overview(person, account));
  }

  @PUT
  @Path("application")
  public Uni<AccountView> apply(RoutingContext request) {
    String building = Fields.of(request).requiredText("building", MAX_TEXT);
    return change(request, account -> account.building = building);
  }

  @PUT
  @Path("quota-request")
  public Uni<AccountView> askForMore(RoutingContext request) {
    String reason = Fields.of(request).requiredText("reason", MAX_TEXT);
    return change(request, account -> account.quotaRequest = reason);
  }

  @GET
  @Path("export")
  public Uni<OwnData.Export> export(RoutingContext request) {
    return data.export(Person.of(request));
  }

  @DELETE
  public Uni<Map<String, Boolean>> delete(RoutingContext request) {
    Person person = Person.of(request);
    if (person.admin()) {
      throw ApiError.of(
          409,
          "An admin's account cannot be deleted. Have another admin take the role away first.");
    }
    return data.delete(person.id()).replaceWith(Map.of("deleted", true));
  }

  private Uni<Overview> overview(Person person, Account account) {
    AccountView view = AccountView.of(account, person.profile(), settings);
    return registry
        .read(() -> Agent.allOf(account.id))
        .chain(
            agents ->
                quotas
                    .ofAccount(account.id, account.quota(settings))
                    .map(
                        usage ->
                            new Overview(
                                view, usage, agents.stream().map(AgentView::of).toList())));
  }

  private Uni<AccountView> change(RoutingContext request, Consumer<Account> change) {
    Person person = Person.of(request);
    return registry
        .change(() -> Account.locked(person.id()).invoke(Account::requireWelcome).invoke(change))
        .map(account -> AccountView.of(account, person.profile(), settings));
  }
}
