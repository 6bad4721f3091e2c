package dev.undercroft.gateway.budgets;

import dev.undercroft.service.errors.ApiError;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** The refusals of the budgets. Each names its budget, in words and in a field. */
final class BudgetErrors {
  static final String STORAGE = "storage";
  static final String DISK = "disk";
  private static final int DISK_RETRY_SECONDS = 600;

  private BudgetErrors() {}

  static ApiError cpu(BudgetSizes sizes, long waitSeconds) {
    String what =
        "CPU budget of %d seconds a minute is used up. Try again in %d s."
            .formatted(sizes.cpuSecondsPerMinute(), waitSeconds);
    return refusal(429, "cpu", sizes, what).retryAfter(waitSeconds);
  }

  static ApiError atOnce(BudgetSizes sizes) {
    String what =
        "budget of %d requests at once is used up, and %d more are waiting. Send fewer at a time."
            .formatted(sizes.atOnce(), sizes.scope().maxWaiting);
    return refusal(429, "atOnce", sizes, what).retryAfter(1);
  }

  static ApiError storageSpent(BudgetSizes sizes) {
    Instant now = Instant.now();
    Instant midnight = now.truncatedTo(ChronoUnit.DAYS).plus(1, ChronoUnit.DAYS);
    String what =
        "storage budget of %d MB a day is used up. It resets at %s."
            .formatted(sizes.megabytesPerDay(), midnight);
    return refusal(429, STORAGE, sizes, what)
        .with("resetsAt", midnight.toString())
        .retryAfter(Duration.between(now, midnight).toSeconds() + 1);
  }

  static ApiError levelTooLarge(BudgetSizes sizes, long bytesLeft) {
    String what =
        "storage budget of %d MB a day has %d bytes left, too few for this level."
            .formatted(sizes.megabytesPerDay(), bytesLeft);
    return refusal(413, STORAGE, sizes, what);
  }

  static ApiError diskLow() {
    return ApiError.of(503, "The arena's disk is nearly full, so guests can start no games.")
        .with("budget", DISK)
        .with("scope", Scope.GUESTS.word())
        .retryAfter(DISK_RETRY_SECONDS);
  }

  private static ApiError refusal(int status, String budget, BudgetSizes sizes, String what) {
    return ApiError.of(status, sizes.scope().whose + " " + what)
        .with("budget", budget)
        .with("scope", sizes.scope().word());
  }
}
