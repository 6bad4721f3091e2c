package dev.undercroft.gateway.own;

import dev.undercroft.gateway.accounts.Account;
import dev.undercroft.gateway.accounts.AccountView;
import dev.undercroft.gateway.accounts.Agent;
import dev.undercroft.gateway.accounts.AgentView;
import dev.undercroft.gateway.accounts.Key;
import dev.undercroft.gateway.accounts.KeyView;
import dev.undercroft.gateway.accounts.Transactions;
import dev.undercroft.gateway.quota.QuotaSettings;
import dev.undercroft.gateway.requests.PublicAddress;
import dev.undercroft.gateway.signin.Person;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Exports all of a person's data. */
@Singleton
public class OwnData {
  private static final int FORMAT_VERSION = 1;

  /** The export file. A game's turns are in its replay, which is public. */
  @Schema(name = "AccountExport")
  public record Export(
      int formatVersion,
      Instant exportedAt,
      AccountView account,
      List<AgentView> agents,
      List<KeyView> keys,
      List<OwnGame> games,
      List<OwnExam> exams,
      List<OwnContest> contests) {}

  private record Holdings(Account account, List<Agent> agents, List<Key> keys) {}

  private final Transactions transactions;
  private final OwnGames games;
  private final QuotaSettings settings;
  private final PublicAddress address;

  OwnData(
      Transactions transactions, OwnGames games, QuotaSettings settings, PublicAddress address) {
    this.transactions = transactions;
    this.games = games;
    this.settings = settings;
    this.address = address;
  }

  Uni<Export> export(Person person) {
    return transactions
        .read(() -> Account.<Account>findById(person.id()).chain(OwnData::holdings))
        .chain(
            held ->
                Uni.combine()
                    .all()
                    .unis(
                        games.all(person.id()),
                        games.exams(person.id()),
                        games.contests(person.id()))
                    .with(
                        (played, exams, contests) ->
                            export(person, held, played, exams, contests)));
  }

  private Export export(
      Person person,
      Holdings held,
      List<OwnGame> played,
      List<OwnExam> exams,
      List<OwnContest> contests) {
    return new Export(
        FORMAT_VERSION,
        Instant.now(),
        AccountView.of(held.account(), person.profile(), settings),
        held.agents().stream().map(AgentView::of).toList(),
        held.keys().stream().map(key -> KeyView.of(key, settings)).toList(),
        played.stream().map(game -> game.withReplayUrl(address.url())).toList(),
        exams,
        contests);
  }

  private static Uni<Holdings> holdings(Account account) {
    return Agent.allOf(account.id)
        .chain(agents -> Key.allOf(account.id).map(keys -> new Holdings(account, agents, keys)));
  }
}
