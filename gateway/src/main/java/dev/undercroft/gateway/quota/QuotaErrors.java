package dev.undercroft.gateway.quota;

import static java.util.stream.Collectors.joining;

import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.identity.GatewayHeaders;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/** The 429s of the game quotas. Each names its quota and says what to do. */
final class QuotaErrors {
  private static final int GAMES_NAMED = 20;
  private static final int AT_ONCE_RETRY_SECONDS = 10;

  private QuotaErrors() {}

  static ApiError of(Verdict verdict, SlotKind kind, QuotaUsage usage) {
    String whose = verdict.isOfAccount() ? "This account's" : "This key's";
    return verdict.isDaily()
        ? daily(whose, kind, usage)
        : atOnce(whose, usage, verdict.isOfAccount());
  }

  private static ApiError daily(String whose, SlotKind kind, QuotaUsage usage) {
    int perDay =
        switch (kind) {
          case GAME -> usage.gamesPerDay();
          case TRIAL -> usage.trialsPerDay();
          case EXAM -> usage.examsPerDay();
          case REPLACEMENT -> usage.replacementsPerDay();
        };
    String message =
        "%s daily quota of %s a day is used up. It resets at %s."
            .formatted(whose, kind.counted(perDay), usage.resetsAt());
    // Released clients know only two values of `quota`.
    String field =
        switch (kind) {
          case GAME -> "quota";
          case TRIAL, EXAM -> "trialQuota";
          case REPLACEMENT -> "replacementQuota";
        };
    return ApiError.of(429, message)
        .with(field, kind.quotaName())
        .with("resetsAt", usage.resetsAt().toString())
        .retryAfter(Duration.between(Instant.now(), usage.resetsAt()).toSeconds() + 1);
  }

  private static ApiError atOnce(String whose, QuotaUsage usage, boolean ofAccount) {
    String named =
        usage.openGames().stream().limit(GAMES_NAMED).map(UUID::toString).collect(joining(", "));
    int unnamed = usage.openGames().size() - GAMES_NAMED;
    String message =
        "%s quota of %s at once is used up. Open games: %s%s. Finish one, or end it with POST /api/agent/games/{id}/abandon%s."
            .formatted(
                whose,
                SlotKind.GAME.counted(usage.concurrent()),
                named.isEmpty() ? "none" : named,
                unnamed > 0 ? " and " + unnamed + " more" : "",
                ofAccount ? " and its agent's key, or on the page /account" : "");
    return ApiError.of(429, message)
        .with("quota", "concurrent")
        .with("openGames", usage.openGames())
        .retryAfter(AT_ONCE_RETRY_SECONDS);
  }

  static ApiError keyReused() {
    return ApiError.invalid(
        GatewayHeaders.IDEMPOTENCY_KEY, "was already used for a different request");
  }
}
