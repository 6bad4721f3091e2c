package dev.undercroft.gateway.budgets;

/** The key, account, address or pool that a set of budgets belongs to. */
record Owner(Scope scope, String id) {
  static final Owner GUESTS = new Owner(Scope.GUESTS, "all");
}
