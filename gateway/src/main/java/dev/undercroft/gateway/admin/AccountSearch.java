package dev.undercroft.gateway.admin;

import dev.undercroft.gateway.accounts.Account;
import dev.undercroft.gateway.accounts.AccountView;
import dev.undercroft.gateway.accounts.Transactions;
import dev.undercroft.gateway.keys.AccountKind;
import dev.undercroft.gateway.keys.AccountStatus;
import dev.undercroft.gateway.quota.QuotaSettings;
import dev.undercroft.gateway.requests.PageRequest;
import dev.undercroft.gateway.signin.KeycloakUsers;
import dev.undercroft.service.errors.Outages;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds people's accounts, with their Keycloak profiles if Keycloak is up. */
@Singleton
class AccountSearch {
  private static final String QUERY =
      """
    from Account a where a.kind = :kind and a.status in :statuses
      and (:asking = false or a.quotaRequest is not null)
      and (a.id in :people
        or locate(lower(:text), lower(concat(coalesce(a.building, ''), ' ', str(a.id)))) > 0
        or exists (from Agent g where g.account = a and locate(lower(:text), lower(g.name)) > 0))
    order by a.createdAt""";

  private final Transactions transactions;
  private final KeycloakUsers users;
  private final QuotaSettings settings;

  AccountSearch(Transactions transactions, KeycloakUsers users, QuotaSettings settings) {
    this.transactions = transactions;
    this.users = users;
    this.settings = settings;
  }

  /** The waitlist begins with who has waited longest, and any other list with the newest. */
  Uni<List<AccountView>> find(PageRequest search, Optional<AccountStatus> status, boolean asking) {
    Set<AccountStatus> statuses =
        status.map(EnumSet::of).orElse(EnumSet.complementOf(EnumSet.of(AccountStatus.DELETED)));
    String query = QUERY + (statuses.equals(Set.of(AccountStatus.PENDING)) ? "" : " desc");
    return users
        .matching(search.text())
        .map(
            found ->
                Map.<String, Object>of(
                    "kind",
                    AccountKind.PERSON,
                    "statuses",
                    statuses,
                    "asking",
                    asking,
                    "people",
                    found,
                    "text",
                    search.text()))
        .chain(
            arguments ->
                transactions.read(
                    () ->
                        Account.<Account>find(query, arguments)
                            .range(search.offset(), search.last())
                            .list()))
        .chain(this::describe);
  }

  Uni<List<AccountView>> describe(List<Account> accounts) {
    return users
        .profiles(accounts.stream().map(account -> account.id).toList())
        .onFailure(Outages::isOutage)
        .recoverWithItem(Map.of())
        .map(
            profiles ->
                accounts.stream()
                    .map(account -> AccountView.of(account, profiles.get(account.id), settings))
                    .toList());
  }
}
