package dev.undercroft.gateway.budgets;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** Zero switches a budget off. */
@ConfigMapping(prefix = "undercroft.budgets")
interface BudgetSettings {
  /** A whole core, which a bot that waits for each answer cannot exceed. */
  @WithDefault("60")
  int keyCpuSecondsPerMinute();

  @WithDefault("8")
  int keyAtOnce();

  @WithDefault("2000")
  int keyMegabytesPerDay();

  @WithDefault("120")
  int accountCpuSecondsPerMinute();

  @WithDefault("16")
  int accountAtOnce();

  @WithDefault("4000")
  int accountMegabytesPerDay();

  @WithDefault("15")
  int addressCpuSecondsPerMinute();

  @WithDefault("4")
  int addressAtOnce();

  @WithDefault("100")
  int addressMegabytesPerDay();

  /** Each of the pool's budgets is several addresses' worth, so that one cannot empty it. */
  @WithDefault("45")
  int guestsCpuSecondsPerMinute();

  @WithDefault("12")
  int guestsAtOnce();

  @WithDefault("500")
  int guestsMegabytesPerDay();

  default BudgetSizes of(Scope scope) {
    return switch (scope) {
      case KEY ->
          new BudgetSizes(scope, keyCpuSecondsPerMinute(), keyAtOnce(), keyMegabytesPerDay());
      case ACCOUNT ->
          new BudgetSizes(
              scope, accountCpuSecondsPerMinute(), accountAtOnce(), accountMegabytesPerDay());
      case ADDRESS ->
          new BudgetSizes(
              scope, addressCpuSecondsPerMinute(), addressAtOnce(), addressMegabytesPerDay());
      case GUESTS ->
          new BudgetSizes(
              scope, guestsCpuSecondsPerMinute(), guestsAtOnce(), guestsMegabytesPerDay());
    };
  }
}
