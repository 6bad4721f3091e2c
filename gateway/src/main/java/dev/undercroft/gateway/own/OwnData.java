package dev.undercroft.gateway.own;

import dev.undercroft.gateway.accounts.Account;
import dev.undercroft.gateway.accounts.AccountView;
import dev.undercroft.gateway.accounts.Agent;
import dev.undercroft.gateway.accounts.AgentView;
import dev.undercroft.gateway.accounts.Key;
import dev.undercroft.gateway.accounts.KeyView;
import dev.undercroft.gateway.accounts.Registry;
import dev.undercroft.gateway.keys.AccountStatus;
import dev.undercroft.gateway.keys.PublicNames;
import dev.undercroft.gateway.quota.QuotaSettings;
import dev.undercroft.gateway.requests.PublicAddress;
import dev.undercroft.gateway.signin.People;
import dev.undercroft.gateway.signin.Person;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Hands a person all that the arena holds on them, or removes it. */
@Singleton
public class OwnData {
  private static final int FORMAT_VERSION = 1;

  /** The export file. A game's turns are in its replay, which is public. */
  public record Export(
      int formatVersion,
      Instant exportedAt,
      AccountView account,
      List<AgentView> agents,
      List<KeyView> keys,
      List<Map<String, Object>> games) {}

  private record Holdings(Account account, List<Agent> agents, List<Key> keys) {}

  private final Registry registry;
  private final OwnGames games;
  private final People people;
  private final QuotaSettings settings;
  private final PublicAddress address;

  OwnData(
      Registry registry,
      OwnGames games,
      People people,
      QuotaSettings settings,
      PublicAddress address) {
    this.registry = registry;
    this.games = games;
    this.people = people;
    this.settings = settings;
    this.address = address;
  }

  Uni<Export> export(Person person) {
    return registry
        .read(() -> Account.<Account>findById(person.id()).chain(OwnData::holdings))
        .chain(
            held ->
                games
                    .all(person.id())
                    .map(
                        played ->
                            new Export(
                                FORMAT_VERSION,
                                Instant.now(),
                                AccountView.of(held.account(), person.profile(), settings),
                                held.agents().stream().map(AgentView::of).toList(),
                                held.keys().stream().map(key -> KeyView.of(key, settings)).toList(),
                                played.stream().map(this::withReplay).toList())));
  }

  /**
   * The step that locks the person out comes last. After a failure before it, their token still
   * works, and asking again finishes the job.
   */
  Uni<Void> delete(UUID accountId) {
    return games
        .abandonAll(accountId)
        .chain(() -> people.remove(accountId))
        .chain(() -> registry.change(() -> Account.locked(accountId).chain(OwnData::erase)));
  }

  private Map<String, Object> withReplay(Map<String, Object> game) {
    Map<String, Object> linked = new LinkedHashMap<>(game);
    linked.put("replayUrl", address.url() + "/api/games/" + game.get("gameId") + "/replay");
    return linked;
  }

  private static Uni<Holdings> holdings(Account account) {
    return Agent.allOf(account.id)
        .chain(agents -> Key.allOf(account.id).map(keys -> new Holdings(account, agents, keys)));
  }

  private static Uni<Void> erase(Account account) {
    account.status = AccountStatus.DELETED;
    account.building = null;
    account.quotaRequest = null;
    account.mailAt = null;
    return Agent.allOf(account.id)
        .invoke(agents -> agents.forEach(OwnData::makeAnonymous))
        .chain(
            agents ->
                agents.isEmpty() ? Uni.createFrom().item(0L) : Key.delete("agent in ?1", agents))
        .replaceWithVoid();
  }

  private static void makeAnonymous(Agent agent) {
    agent.hidden = false;
    agent.rename(PublicNames.anonymous(agent.id));
  }
}
