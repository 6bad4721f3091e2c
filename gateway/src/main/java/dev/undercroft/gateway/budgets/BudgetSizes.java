package dev.undercroft.gateway.budgets;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "The budgets of each owner of one kind. Zero means no limit.")
record BudgetSizes(
    Scope scope,
    int cpuSecondsPerMinute,
    @Schema(description = "Costly requests that run at once. Others wait.") int atOnce,
    @Schema(description = "What may be stored in one day (UTC).") int megabytesPerDay) {
  static final long MEGABYTE = 1_000_000;
}
