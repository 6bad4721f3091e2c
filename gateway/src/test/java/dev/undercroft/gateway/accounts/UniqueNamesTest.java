package dev.undercroft.gateway.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.gateway.ServicesDown;
import dev.undercroft.gateway.keys.AccountKind;
import dev.undercroft.gateway.keys.AccountStatus;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import java.util.UUID;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
@QuarkusTestResource(ServicesDown.class)
class UniqueNamesTest {
  @Inject Transactions transactions;
  @Inject LegacyNames legacyNames;

  private final String suffix = "-" + UUID.randomUUID();

  @Test
  void aNameThatFoldsAlikeIsTheOwnersAgentAndTakenForOthers() {
    UUID owner = account();
    UUID agent = claim(owner, "Straße");
    assertThat(claim(owner, "STRASSE")).isEqualTo(agent);
    assertThatThrownBy(() -> claim(account(), "ｓtrasse")).hasMessageContaining("has that name");
  }

  @Test
  void theDatabaseRefusesANameThatARacingRequestFoundFree() {
    claim(account(), "Σίσυφος");
    UUID late = account();
    assertThatThrownBy(
            () ->
                change(
                    () ->
                        Account.locked(late)
                            .map(
                                account -> Agent.of(UUID.randomUUID(), account, "ΣΊΣΥΦΟΣ" + suffix))
                            .chain(agent -> agent.<Agent>persist())))
        .hasMessageContaining("took that name just now");
  }

  @Test
  void storedNamesThatCollideOrAreInvisibleStayTheirOwners() {
    UUID first = account();
    UUID second = account();
    UUID capital = storeAsReleased(first, "Émile");
    UUID small = storeAsReleased(first, "émile");
    UUID joined = storeAsReleased(second, "Émi\u200Dle");
    legacyNames.foldAll();

    assertThat(claim(first, "Émile")).isEqualTo(capital);
    assertThat(claim(first, "émile")).isEqualTo(small);
    assertThat(claim(second, "Émi\u200Dle")).isEqualTo(joined);
    assertThatThrownBy(() -> claim(account(), "ÉMILE")).hasMessageContaining("has that name");
    assertThatThrownBy(() -> claim(first, "Ém\u200Dile")).hasMessageContaining("invisible");
  }

  @Test
  void aRenamedAgentFreesItsStoredNameAndHoldsItsNewOne() {
    UUID agent = storeAsReleased(account(), "before");
    legacyNames.foldAll();
    change(() -> Agent.withId(agent.toString()).invoke(found -> found.rename("Après" + suffix)));
    assertThat(claim(account(), "before")).isNotEqualTo(agent);
    assertThatThrownBy(() -> claim(account(), "APRÈS")).hasMessageContaining("has that name");
  }

  private UUID account() {
    var account = Account.of(UUID.randomUUID(), AccountKind.PERSON, AccountStatus.ACTIVE);
    return change(() -> account.<Account>persist()).id;
  }

  private UUID claim(UUID account, String name) {
    return change(() -> Account.locked(account).chain(a -> AgentNames.claim(a, name + suffix))).id;
  }

  private UUID storeAsReleased(UUID account, String name) {
    UUID id = UUID.randomUUID();
    ServiceUnderTest.query(
        "insert into agents (id, account_id, name, human, hidden, created_at) values (?, ?, ?, false, false, now())",
        id,
        account,
        name + suffix);
    return id;
  }

  private <T> T change(Supplier<Uni<T>> work) {
    return transactions.change(work).await().indefinitely();
  }
}
