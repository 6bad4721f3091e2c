package dev.undercroft.gateway.admin;

import dev.undercroft.gateway.accounts.Account;
import dev.undercroft.gateway.accounts.AccountView;
import dev.undercroft.gateway.accounts.BrowserKey;
import dev.undercroft.gateway.accounts.Transactions;
import dev.undercroft.gateway.keys.AccountStatus;
import dev.undercroft.gateway.mail.MailServer;
import dev.undercroft.gateway.requests.PageRequest;
import dev.undercroft.gateway.signin.KeycloakUsers;
import dev.undercroft.gateway.signin.Person;
import dev.undercroft.gateway.signin.Role;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.errors.Ids;
import dev.undercroft.service.errors.Query;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

/** People's accounts: the waitlist, quotas, suspensions and roles. */
@Path("/api/admin/accounts")
@Tag(name = "Admin")
public class AdminAccountsResource {
  private static final int MAX_LIMIT = 200;
  private static final int PASSWORD_BYTES = 12;
  private static final SecureRandom RANDOM = new SecureRandom();

  record AccountPage(List<AccountView> accounts, boolean hasMore) {}

  record RoleChange(boolean admin) {}

  record OrganiserChange(boolean organiser) {}

  record TemporaryPassword(String temporaryPassword) {}

  private final Transactions transactions;
  private final AccountSearch search;
  private final KeycloakUsers users;
  private final MailServer mail;

  AdminAccountsResource(
      Transactions transactions, AccountSearch search, KeycloakUsers users, MailServer mail) {
    this.transactions = transactions;
    this.search = search;
    this.users = users;
    this.mail = mail;
  }

  @GET
  @Operation(operationId = "listAccounts", summary = "People's accounts")
  @APIResponse(
      responseCode = "200",
      description =
          "One page. The waitlist begins with the oldest, and other lists with the newest.")
  @Parameter(name = "q", ref = "SearchText")
  @Parameter(
      name = "limit",
      in = ParameterIn.QUERY,
      schema =
          @Schema(
              type = SchemaType.INTEGER,
              minimum = "1",
              maximum = "" + MAX_LIMIT,
              defaultValue = "" + PageRequest.DEFAULT_LIMIT))
  @Parameter(name = "offset", ref = "Offset")
  @Parameter(
      name = "status",
      in = ParameterIn.QUERY,
      schema = @Schema(implementation = AccountStatus.class))
  @Parameter(
      name = "asking",
      in = ParameterIn.QUERY,
      description = "Only those who ask for a higher quota.",
      schema = @Schema(type = SchemaType.BOOLEAN))
  public Uni<AccountPage> list(@Context RoutingContext request) {
    PageRequest page = PageRequest.of(request, PageRequest.DEFAULT_LIMIT, MAX_LIMIT);
    var query = new Query(request.request());
    return search
        .find(
            page,
            query.choice("status", AccountStatus.values()),
            query.flag("asking").orElse(false))
        .map(found -> page.page(found, AccountPage::new));
  }

  @POST
  @Path("{id}/approve")
  @Operation(operationId = "approveAccount", summary = "Let a waiting or rejected account in")
  @APIResponse(responseCode = "200", description = "The account.")
  @APIResponse(responseCode = "404", ref = "NoSuchId")
  @APIResponse(responseCode = "409", description = "The account's status does not allow that.")
  public Uni<AccountView> approve(@RestPath String id) {
    return change(
        id,
        account -> {
          if (move(account, AccountStatus.ACTIVE, AccountStatus.PENDING, AccountStatus.REJECTED)
              && mail.isSet()) {
            account.mailAt = Instant.now();
          }
        });
  }

  @POST
  @Path("{id}/reject")
  @Operation(operationId = "rejectAccount", summary = "Turn a waiting account away")
  @APIResponse(responseCode = "200", description = "The account.")
  @APIResponse(responseCode = "404", ref = "NoSuchId")
  @APIResponse(responseCode = "409", description = "The account's status does not allow that.")
  public Uni<AccountView> reject(@RestPath String id) {
    return change(id, account -> move(account, AccountStatus.REJECTED, AccountStatus.PENDING));
  }

  @POST
  @Path("{id}/suspend")
  @Operation(operationId = "suspendAccount", summary = "Stop all of an account's keys")
  @APIResponse(responseCode = "200", description = "The account.")
  @APIResponse(responseCode = "404", ref = "NoSuchId")
  @APIResponse(
      responseCode = "409",
      description = "The account is the caller's own, or was rejected.")
  public Uni<AccountView> suspend(@RestPath String id, @Context RoutingContext request) {
    requireAnother(id, request);
    return change(
        id,
        account ->
            move(account, AccountStatus.SUSPENDED, AccountStatus.ACTIVE, AccountStatus.PENDING));
  }

  @POST
  @Path("{id}/reinstate")
  @Operation(operationId = "reinstateAccount", summary = "End a suspension")
  @APIResponse(responseCode = "200", description = "The account.")
  @APIResponse(responseCode = "404", ref = "NoSuchId")
  @APIResponse(responseCode = "409", description = "The account's status does not allow that.")
  public Uni<AccountView> reinstate(@RestPath String id) {
    return change(id, account -> move(account, AccountStatus.ACTIVE, AccountStatus.SUSPENDED));
  }

  @PUT
  @Path("{id}/quota")
  @Operation(
      operationId = "setAccountQuota",
      summary = "Set an account's quota",
      description = "It also closes a request for a higher quota, so an empty object declines one.")
  @APIResponse(responseCode = "200", description = "The account.")
  @APIResponse(responseCode = "404", ref = "NoSuchId")
  public Uni<AccountView> setQuota(@RestPath String id, QuotaChange quota) {
    return change(
        id,
        account -> {
          account.gamesPerDay = quota.gamesPerDayOr(account.gamesPerDay);
          account.concurrent = quota.concurrentOr(account.concurrent);
          if (!quota.changesNothing()) {
            account.quotaDeclinedAt = null;
          } else if (account.quotaRequest != null) {
            account.quotaDeclinedAt = Instant.now();
          }
          account.quotaRequest = null;
        });
  }

  @PUT
  @Path("{id}/admin")
  @Operation(operationId = "setAdminRole", summary = "Grant or take away the admin role")
  @APIResponse(responseCode = "200", description = "The account.")
  @APIResponse(responseCode = "404", ref = "NoSuchId")
  @APIResponse(responseCode = "409", description = "The account is the caller's own.")
  public Uni<AccountView> setRole(
      @RestPath String id, RoleChange role, @Context RoutingContext request) {
    requireAnother(id, request);
    return assign(id, Role.ADMIN, role.admin());
  }

  @PUT
  @Path("{id}/organiser")
  @Operation(operationId = "setOrganiserRole", summary = "Grant or take away the organiser role")
  @APIResponse(responseCode = "200", description = "The account.")
  @APIResponse(responseCode = "404", ref = "NoSuchId")
  public Uni<AccountView> setOrganiser(@RestPath String id, OrganiserChange role) {
    return assign(id, Role.ORGANISER, role.organiser());
  }

  /** For a forgotten password in an arena that sends no mail. */
  @POST
  @Path("{id}/password")
  @Operation(operationId = "resetPassword", summary = "Give a person a temporary password")
  @APIResponse(responseCode = "200", description = "The password, which works for one sign-in.")
  @APIResponse(responseCode = "404", ref = "NoSuchId")
  public Uni<TemporaryPassword> resetPassword(@RestPath String id) {
    byte[] bytes = new byte[PASSWORD_BYTES];
    RANDOM.nextBytes(bytes);
    String password = HexFormat.of().formatHex(bytes);
    return existing(id)
        .call(account -> users.setTemporaryPassword(account.id, password))
        .call(account -> transactions.change(() -> BrowserKey.dropAllOf(account.id)))
        .replaceWith(new TemporaryPassword(password));
  }

  /** Changes the status, idempotently. Returns whether it was different. */
  private static boolean move(Account account, AccountStatus to, AccountStatus... from) {
    if (account.status == to) {
      return false;
    }
    if (!List.of(from).contains(account.status)) {
      throw ApiError.of(
          409, "That cannot be done to an account that is " + account.status.word() + ".");
    }
    account.status = to;
    return true;
  }

  /** Admins cannot act on their own account, so the arena always keeps one. */
  private static void requireAnother(String id, RoutingContext request) {
    if (Ids.parse(id, "account").equals(Person.of(request).id())) {
      throw ApiError.of(409, "Only another admin can do that to your account.");
    }
  }

  private Uni<AccountView> assign(String id, Role role, boolean granted) {
    return existing(id)
        .call(account -> users.setRole(account.id, role, granted))
        .chain(() -> change(id, account -> role.record(account, granted)));
  }

  private Uni<Account> existing(String id) {
    return transactions.change(() -> Account.locked(Ids.parse(id, "account")));
  }

  private Uni<AccountView> change(String id, Consumer<Account> change) {
    return transactions
        .change(() -> Account.locked(Ids.parse(id, "account")).invoke(change))
        .chain(account -> search.describe(List.of(account)))
        .map(views -> views.get(0));
  }
}
