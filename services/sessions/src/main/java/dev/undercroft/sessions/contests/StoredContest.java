package dev.undercroft.sessions.contests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.identity.Caller;
import dev.undercroft.service.identity.Organiser;
import java.time.Instant;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A contest as it stood at one moment. It holds no secret.
 *
 * @param stoppedAt when play stopped, once that has been recorded
 * @param next its repeat, if that has been made
 * @param requestHash tells a retry of its creation from another request with the same key
 * @param readAt by the database's clock, which is the one that closes contests
 */
public record StoredContest(
    UUID id,
    ContestPlan plan,
    @Nullable Instant stoppedAt,
    boolean closed,
    @Nullable UUID next,
    int entrants,
    long requestHash,
    Instant readAt) {
  public enum Status {
    SCHEDULED,
    OPEN,
    /** Play has stopped, and open games are being timed out. */
    CLOSING,
    CLOSED;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Status status() {
    if (closed) {
      return Status.CLOSED;
    }
    if (!readAt.isBefore(closesAt()) || stoppedAt != null) {
      return Status.CLOSING;
    }
    return readAt.isBefore(plan.schedule().opensAt()) ? Status.SCHEDULED : Status.OPEN;
  }

  /** Earlier than planned if it was closed by hand. */
  public Instant closesAt() {
    return stoppedAt == null ? plan.schedule().closesAt() : stoppedAt;
  }

  public boolean isOver() {
    return status() == Status.CLOSING || closed;
  }

  /** Nothing that happened from this time on may be shown yet. Null if all may. */
  public @Nullable Instant hiddenFrom() {
    return closed ? null : plan.schedule().freezesAt();
  }

  public boolean frozen() {
    Instant from = hiddenFrom();
    return from != null && !readAt.isBefore(from);
  }

  public void requireManagedBy(Organiser organiser) {
    if (!organiser.admin() && !organiser.accountId().equals(plan.organiser())) {
      throw ApiError.of(403, "This contest is another organiser's.");
    }
  }

  /** Throws a 403 unless the caller's key may enter. */
  public void requireAdmits(Caller caller) {
    if (caller.guest()) {
      throw ApiError.of(403, "A guest cannot enter a contest. It takes an approved key.");
    }
    if (caller.accountId().equals(plan.organiser()) && caller.entrantId() == null) {
      throw ApiError.of(403, "An organiser cannot enter their own contest.");
    }
    if (caller.contest() != null && !id.equals(caller.contest())) {
      throw ApiError.of(403, "This key is tied to another contest.");
    }
    if (plan.roster() && !(caller.roster() && id.equals(caller.contest()))) {
      throw ApiError.of(403, "This contest takes only the keys of its roster.");
    }
  }

  public UUID entrantId(Caller caller) {
    return entrantId(requireNonNullElse(caller.entrantId(), caller.accountId()));
  }

  /** The public id of an account, or of a key that stands alone, in this contest. */
  public UUID entrantId(UUID owner) {
    return UUID.nameUUIDFromBytes(("entrant " + id + " " + owner).getBytes(UTF_8));
  }

  ApiError notOpen() {
    return ApiError.of(
            409,
            isOver()
                ? "This contest closed at " + closesAt() + "."
                : "This contest opens at " + plan.schedule().opensAt() + ".")
        .with("reason", "CONTEST_NOT_OPEN");
  }
}
