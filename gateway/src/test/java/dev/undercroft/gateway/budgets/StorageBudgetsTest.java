package dev.undercroft.gateway.budgets;

import static dev.undercroft.gateway.budgets.BudgetSizes.MEGABYTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.gateway.ServicesDown;
import dev.undercroft.gateway.budgets.DailyUse.Use;
import dev.undercroft.gateway.budgets.Disk.DiskUse;
import dev.undercroft.gateway.budgets.UseReports.BudgetUse;
import dev.undercroft.service.storage.Sql;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
@QuarkusTestResource(ServicesDown.class)
class StorageBudgetsTest {
  private final UUID account = UUID.randomUUID();
  private final Payer key = Payer.key(UUID.randomUUID(), account);
  private final Payer guest = Payer.guest("192.0.2.250");

  @Inject Sql sql;
  @Inject BudgetSettings settings;
  @Inject UseReports reports;

  @Test
  void replicasAddUpAndANewDayStartsAtZero() {
    var one = new DailyUse(sql);
    var other = new DailyUse(sql);
    one.add(key, new Use(1_500_000, 700, 1));
    other.add(key, new Use(500_000, 300, 0));
    one.save(DailyUse.today()).await().indefinitely();
    other.save(DailyUse.today()).await().indefinitely();
    assertThat(other.storedBytes(key.owners.get(0))).isEqualTo(1000);
    assertThat(reports.ofAccount(account).await().indefinitely())
        .containsExactly(new BudgetUse(Scope.ACCOUNT, account.toString(), null, 2, 1000, 1));

    other.add(key, new Use(0, 5, 0));
    other.save(DailyUse.today().plusDays(1)).await().indefinitely();
    assertThat(other.storedBytes(key.owners.get(0))).isZero();
  }

  @Test
  void aKeyPastItsBudgetLosesTextLevelsAndReplacementsButNotOrdinaryGames() {
    var use = new DailyUse(sql);
    var budgets = new StorageBudgets(settings::of, use, new Disk(sql, ".", 0, 0));
    use.add(key, new Use(0, 2000 * MEGABYTE - 5000, 0));
    assertThat(budgets.reasonToCutText(key, 0)).isNull();
    assertThatThrownBy(() -> budgets.requireRoomForGame(key, 40_000))
        .hasMessageStartingWith("This key's storage budget of 2000 MB a day has 5000 bytes left");
    use.add(key, new Use(0, 5000, 0));
    assertThat(budgets.reasonToCutText(key, 0)).isEqualTo("storage");
    assertThatNoException().isThrownBy(() -> budgets.requireRoomForGame(key, 100));
    assertThatThrownBy(() -> budgets.requireUnspent(key)).hasMessageContaining("is used up");
  }

  @Test
  void atTwiceTheBudgetOnlyAGuestsTurnsAreRefused() {
    var use = new DailyUse(sql);
    var budgets = new StorageBudgets(settings::of, use, new Disk(sql, ".", 0, 0));
    use.add(key, new Use(0, 100_000 * MEGABYTE, 0));
    use.add(guest, new Use(0, 200 * MEGABYTE - 1, 0));
    assertThatNoException().isThrownBy(() -> budgets.requireRoomForTurn(key));
    assertThatNoException().isThrownBy(() -> budgets.requireRoomForTurn(guest));
    use.add(guest, new Use(0, 1, 0));
    assertThatThrownBy(() -> budgets.requireRoomForTurn(guest))
        .hasMessageStartingWith("This address's storage budget of 100 MB a day is used up");
  }

  @Test
  void aLowDiskStopsGuestsAlone() {
    var disk = new Disk(sql, ".", 1001, 1000);
    var budgets = new StorageBudgets(settings::of, new DailyUse(sql), disk);
    DiskUse measured = disk.measure().await().indefinitely();
    assertThat(measured.freeBytes()).isEqualTo(1001 * MEGABYTE - measured.databaseBytes());
    assertThatThrownBy(() -> budgets.requireRoomForGame(guest, 2)).hasMessageContaining("disk");
    assertThat(budgets.reasonToCutText(guest, 0)).isEqualTo("disk");
    assertThatNoException().isThrownBy(() -> budgets.requireRoomForGame(key, 40_000));
    assertThat(budgets.reasonToCutText(key, 0)).isNull();
  }
}
