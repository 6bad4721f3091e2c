package dev.undercroft.service.costs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.undercroft.service.errors.ApiError;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FairWorkersTest {
  private final List<String> done = new CopyOnWriteArrayList<>();
  private final List<CompletableFuture<?>> jobs = new ArrayList<>();
  private final CompletableFuture<Boolean> gate = new CompletableFuture<>();

  @Test
  void payersTakeTurnsAndUrgentWorkGoesFirst() {
    var workers = new FairWorkers("test", 1, 8);
    block(workers, "hog");
    for (String payer : List.of("hog", "hog", "ada", "ada", "bob")) {
      add(workers, costOf(payer), payer);
    }
    RequestCost ranked = costOf("ranked");
    ranked.markUrgent();
    add(workers, ranked, "ranked");

    finishAll();

    assertThat(done).containsExactly("ranked", "ada", "bob", "hog", "ada", "hog");
  }

  @Test
  void aPayerHoldsOneThreadAndItsOldestRequestGoesFirst() {
    var workers = new FairWorkers("test", 2, 8);
    RequestCost older = costOf("hog");
    block(workers, "hog");
    add(workers, costOf("hog"), "newer");
    add(workers, older, "older");

    workers.call(costOf("ada"), () -> done.add("ada")).await().indefinitely();
    finishAll();

    assertThat(done).containsExactly("ada", "older", "newer");
  }

  @Test
  void aFullQueueRefusesItsPayerAlone() {
    var workers = new FairWorkers("test", 1, 1);
    block(workers, "hog");
    add(workers, costOf("hog"), "hog");

    assertThatThrownBy(() -> workers.call(costOf("hog"), () -> "refused").await().indefinitely())
        .isInstanceOfSatisfying(ApiError.class, error -> assertThat(error.status()).isEqualTo(429));
    add(workers, costOf("ada"), "ada");
    finishAll();

    assertThat(done).containsExactly("ada", "hog");
  }

  @Test
  void cancelledWorkLeavesItsQueue() {
    var workers = new FairWorkers("test", 1, 1);
    block(workers, "hog");
    for (int i = 0; i < 20; i++) {
      workers.call(costOf("ada"), () -> done.add("cancelled")).subscribe().with(ran -> {}).cancel();
    }
    add(workers, costOf("ada"), "wanted");

    finishAll();

    assertThat(done).containsExactly("wanted");
  }

  @Test
  void workPastItsDeadlineNeverStartsAndFreesItsTurn() {
    var workers = new FairWorkers("test", 1, 8);
    RequestCost late = RequestCost.inBackground("ada", Duration.ofNanos(-1));

    assertThatThrownBy(() -> workers.call(late, () -> done.add("late")).await().indefinitely())
        .isInstanceOf(ApiError.class)
        .hasMessageContaining("not done within");
    add(workers, costOf("ada"), "next");
    finishAll();

    assertThat(done).containsExactly("next");
  }

  private void block(FairWorkers workers, String payer) {
    jobs.add(workers.call(costOf(payer), gate::join).subscribeAsCompletionStage());
  }

  private void add(FairWorkers workers, RequestCost cost, String name) {
    jobs.add(workers.call(cost, () -> done.add(name)).subscribeAsCompletionStage());
  }

  private void finishAll() {
    gate.complete(true);
    jobs.forEach(CompletableFuture::join);
  }

  private static RequestCost costOf(String payer) {
    return RequestCost.inBackground(payer, Duration.ofMinutes(1));
  }
}
