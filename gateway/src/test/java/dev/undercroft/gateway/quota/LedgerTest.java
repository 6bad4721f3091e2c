package dev.undercroft.gateway.quota;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.gateway.ServicesDown;
import dev.undercroft.testing.ServiceUnderTest;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(ServiceUnderTest.class)
@QuarkusTestResource(ServicesDown.class)
class LedgerTest {
  private final UUID account = UUID.randomUUID();

  @Inject Ledger ledger;

  @Test
  void simultaneousCreatesCannotOverspend() {
    Allowance key = key(new Quota(100, 3));
    List<Uni<Verdict>> creates =
        Stream.generate(() -> ledger.take(UUID.randomUUID(), SlotKind.GAME, key))
            .limit(20)
            .toList();
    List<Verdict> verdicts = Uni.join().all(creates).andFailFast().await().indefinitely();
    assertThat(verdicts).filteredOn(Verdict.TAKEN::equals).hasSize(3);
  }

  @Test
  void anAccountsKeysShareItsQuota() {
    var one = new Quota(100, 1);
    assertThat(take(UUID.randomUUID(), key(one))).isEqualTo(Verdict.TAKEN);
    assertThat(take(UUID.randomUUID(), key(one))).isEqualTo(Verdict.ACCOUNT_AT_ONCE);
  }

  @Test
  void anEndedGameCountsForItsDayAndARefundedOneDoesNot() {
    Allowance key = key(new Quota(1, 1));
    UUID refunded = UUID.randomUUID();
    take(refunded, key);
    ledger.refund(refunded).await().indefinitely();
    UUID ended = UUID.randomUUID();
    assertThat(take(ended, key)).isEqualTo(Verdict.TAKEN);
    ledger.end(List.of(ended)).await().indefinitely();
    assertThat(take(UUID.randomUUID(), key)).isEqualTo(Verdict.KEY_PER_DAY);
  }

  private Allowance key(Quota quota) {
    return new Allowance(account, UUID.randomUUID(), UUID.randomUUID(), quota, quota);
  }

  private Verdict take(UUID game, Allowance allowance) {
    return ledger.take(game, SlotKind.GAME, allowance).await().indefinitely();
  }
}
