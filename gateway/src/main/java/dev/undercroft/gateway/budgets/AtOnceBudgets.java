package dev.undercroft.gateway.budgets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Lets a few of each owner's requests run at once. The rest wait in a bounded queue rather than
 * fail, because an honest page asks for dozens of pictures together.
 */
final class AtOnceBudgets {
  private record Waiter(List<Owner> owners, Runnable start) {}

  private final Function<Scope, BudgetSizes> sizes;
  private final Map<Owner, Integer> running = new HashMap<>();
  private final Map<Owner, Integer> waiting = new HashMap<>();
  private final List<Waiter> queue = new ArrayList<>();

  AtOnceBudgets(Function<Scope, BudgetSizes> sizes) {
    this.sizes = sizes;
  }

  /**
   * Takes a slot of each owner, each of which must be released. Throws a 429 if a queue is full.
   *
   * @param startLater runs when the slots have been taken, if that is not now. It must not block
   * @return whether they were taken now
   */
  synchronized boolean take(Payer payer, Runnable startLater) {
    for (Owner owner : payer.owners) {
      if (waiting.getOrDefault(owner, 0) >= owner.scope().maxWaiting && !hasRoom(payer.owners)) {
        throw BudgetErrors.atOnce(sizes.apply(owner.scope()));
      }
    }
    return takeOrQueue(payer.owners, startLater);
  }

  /** Keeps only the payer's own slot. */
  synchronized void releaseShared(Payer payer) {
    payer.owners.stream().skip(1).forEach(this::release);
  }

  /** Undoes {@link #releaseShared}. It is never refused, since the payers' own slots bound it. */
  synchronized boolean retakeShared(Payer payer, Runnable startLater) {
    return takeOrQueue(payer.owners.subList(1, payer.owners.size()), startLater);
  }

  private boolean takeOrQueue(List<Owner> owners, Runnable startLater) {
    if (hasRoom(owners)) {
      owners.forEach(owner -> add(running, owner, 1));
      return true;
    }
    owners.forEach(owner -> add(waiting, owner, 1));
    queue.add(new Waiter(owners, startLater));
    return false;
  }

  synchronized void release(Owner owner) {
    add(running, owner, -1);
    if (waiting.containsKey(owner)) {
      next().ifPresent(this::start);
    }
  }

  /**
   * The caller with the fewest requests running goes first, so a long queue delays only its own.
   */
  private Optional<Waiter> next() {
    return queue.stream()
        .filter(waiter -> hasRoom(waiter.owners()))
        .min(Comparator.comparingInt(waiter -> running.getOrDefault(waiter.owners().get(0), 0)));
  }

  private void start(Waiter waiter) {
    queue.remove(waiter);
    for (Owner owner : waiter.owners()) {
      add(waiting, owner, -1);
      add(running, owner, 1);
    }
    waiter.start().run();
  }

  private boolean hasRoom(List<Owner> owners) {
    for (Owner owner : owners) {
      int most = sizes.apply(owner.scope()).atOnce();
      if (most > 0 && running.getOrDefault(owner, 0) >= most) {
        return false;
      }
    }
    return true;
  }

  private static void add(Map<Owner, Integer> counts, Owner owner, int change) {
    counts.merge(owner, change, (count, more) -> count + more == 0 ? null : count + more);
  }
}
