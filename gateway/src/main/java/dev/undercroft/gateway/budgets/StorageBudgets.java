package dev.undercroft.gateway.budgets;

import static dev.undercroft.gateway.budgets.BudgetSizes.MEGABYTE;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides what a caller may still store today. */
final class StorageBudgets {
  /** A request for a new game that is no longer than this holds no level worth counting. */
  private static final int ORDINARY_CREATE_BYTES = 2048;

  private final Function<Scope, BudgetSizes> sizes;
  private final DailyUse use;
  private final Disk disk;

  StorageBudgets(Function<Scope, BudgetSizes> sizes, DailyUse use, Disk disk) {
    this.sizes = sizes;
    this.use = use;
    this.disk = disk;
  }

  /** The budget that has no room for this request, so that its text must be cut; or null. */
  @Nullable String reasonToCutText(Payer payer, int requestBytes) {
    for (Owner owner : payer.owners) {
      if (bytesLeft(owner) < Math.max(1, requestBytes)) {
        return BudgetErrors.STORAGE;
      }
    }
    return payer.isGuest && disk.isLow() ? BudgetErrors.DISK : null;
  }

  /** A turn with its text cut still stores a little, so a guest is stopped at twice a budget. */
  void requireRoomForTurn(Payer payer) {
    if (payer.isGuest) {
      for (Owner owner : payer.owners) {
        if (use.storedBytes(owner) / 2 >= bytesPerDay(owner)) {
          throw BudgetErrors.storageSpent(sizes.apply(owner.scope()));
        }
      }
    }
  }

  /** An approved key can always start an ordinary game, since its quota of games bounds those. */
  void requireRoomForGame(Payer payer, int requestBytes) {
    if (payer.isGuest) {
      disk.requireRoomForGuests();
      requireUnspent(payer);
    }
    for (Owner owner : payer.owners) {
      long left = bytesLeft(owner);
      if (requestBytes > Math.max(left, ORDINARY_CREATE_BYTES)) {
        throw BudgetErrors.levelTooLarge(sizes.apply(owner.scope()), left);
      }
    }
  }

  /** A replacement is a small request, but stores its game's level and turns again. */
  void requireUnspent(Payer payer) {
    for (Owner owner : payer.owners) {
      if (bytesLeft(owner) == 0) {
        throw BudgetErrors.storageSpent(sizes.apply(owner.scope()));
      }
    }
  }

  private long bytesLeft(Owner owner) {
    return Math.max(0, bytesPerDay(owner) - use.storedBytes(owner));
  }

  private long bytesPerDay(Owner owner) {
    int megabytes = sizes.apply(owner.scope()).megabytesPerDay();
    return megabytes > 0 ? megabytes * MEGABYTE : Long.MAX_VALUE;
  }
}
