package dev.undercroft.gateway.accounts;

import dev.undercroft.gateway.signin.Person;
import dev.undercroft.service.errors.Outages;
import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Objects;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Whether new accounts wait for approval. An admin's choice overrides the configuration. */
@Singleton
public class SignUp {
  private final Sql sql;
  private final Transactions transactions;
  private final boolean openBySetting;

  SignUp(
      Sql sql,
      Transactions transactions,
      @ConfigProperty(name = "undercroft.open-sign-up", defaultValue = "false")
          boolean openBySetting) {
    this.sql = sql;
    this.transactions = transactions;
    this.openBySetting = openBySetting;
  }

  public Uni<Boolean> isOpen() {
    return transactions
        .read(ArenaSettings::load)
        .onFailure(Outages::isOutage)
        .transform(outage -> Outages.ofDatabase())
        .map(arena -> Objects.requireNonNullElse(arena.openSignUp, openBySetting));
  }

  public Uni<Void> setOpen(boolean open) {
    return transactions
        .change(() -> ArenaSettings.load().invoke(arena -> arena.openSignUp = open))
        .replaceWithVoid();
  }

  /**
   * Creates the person's account if they have none, and activates it if it needs no approval. This
   * is an SQL upsert because a page's first requests arrive together.
   */
  public Uni<Void> enter(Person person) {
    return isOpen()
        .chain(
            open ->
                sql.first(
                    row -> true,
                    """
    insert into accounts (id, kind, status) values ($1, 'PERSON', $2)
    on conflict (id) do update set status = 'ACTIVE' where accounts.status = 'PENDING' and $2 = 'ACTIVE'
    returning id""",
                    person.id(),
                    open || person.admin() ? "ACTIVE" : "PENDING"))
        .chain(
            changed -> changed.isPresent() ? transactions.refresh() : Uni.createFrom().voidItem());
  }
}
