package dev.undercroft.gateway.accounts;

import dev.undercroft.gateway.signin.Person;
import dev.undercroft.service.storage.Sql;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The way in: by the waitlist, or open to all. An admin's choice overrides the setting. */
@Singleton
public class SignUp {
  private final Sql sql;
  private final Registry registry;
  private final boolean openBySetting;

  SignUp(
      Sql sql,
      Registry registry,
      @ConfigProperty(name = "undercroft.open-sign-up", defaultValue = "false")
          boolean openBySetting) {
    this.sql = sql;
    this.registry = registry;
    this.openBySetting = openBySetting;
  }

  public Uni<Boolean> isOpen() {
    return sql.first(
            row -> row.getBoolean(0), "select coalesce(open_sign_up, $1) from arena", openBySetting)
        .map(Optional::orElseThrow);
  }

  public Uni<Void> setOpen(boolean open) {
    return sql.run("update arena set open_sign_up = $1", open);
  }

  /**
   * Gives the person an account if they have none, and lets them in if nobody need approve them.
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
        .chain(changed -> changed.isPresent() ? registry.catchUp() : Uni.createFrom().voidItem());
  }
}
