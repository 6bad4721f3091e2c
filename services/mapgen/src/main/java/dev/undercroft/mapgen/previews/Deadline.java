package dev.undercroft.mapgen.previews;

import dev.undercroft.procgen.grid.Watcher;
import dev.undercroft.service.errors.ApiError;
import java.util.concurrent.TimeUnit;

/** Stops a preview that takes too long, counting the time that it waited in the queue. */
class Deadline implements Watcher {
  static final int SECONDS = 10;

  private final long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS);

  @Override
  public void stillWorking() {
    if (System.nanoTime() - end > 0) {
      throw ApiError.unavailable(
          "This map was not ready within " + SECONDS + " seconds. Try a smaller one.");
    }
  }
}
