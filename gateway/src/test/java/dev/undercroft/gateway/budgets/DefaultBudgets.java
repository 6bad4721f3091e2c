package dev.undercroft.gateway.budgets;

import io.smallrye.config.SmallRyeConfigBuilder;

/** The budgets of an arena that sets none. */
final class DefaultBudgets {
  static final BudgetSettings SETTINGS =
      new SmallRyeConfigBuilder()
          .withMapping(BudgetSettings.class)
          .build()
          .getConfigMapping(BudgetSettings.class);

  private DefaultBudgets() {}
}
