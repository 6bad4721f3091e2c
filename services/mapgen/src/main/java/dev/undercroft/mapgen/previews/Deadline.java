package dev.undercroft.mapgen.previews;

import dev.undercroft.procgen.grid.Watcher;
import dev.undercroft.service.costs.RequestCost;

/** Stops a preview that takes too long, or whose caller has left. */
class Deadline implements Watcher {
  private final RequestCost cost;

  Deadline(RequestCost cost) {
    this.cost = cost;
  }

  @Override
  public void stillWorking() {
    cost.check();
  }
}
