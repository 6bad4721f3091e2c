package dev.undercroft.cli.stack;

import dev.undercroft.cli.system.Failure;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Steps that run side by side, each once those before it are done. The first failure ends all. */
final class Steps {
  /** Work that may block. */
  interface Work {
    void run() throws IOException;
  }

  /** Work that has been scheduled. */
  record Step(CompletableFuture<Void> done) {}

  private final CompletableFuture<Void> firstFailure = new CompletableFuture<>();

  Step after(List<Step> earlier, Work work) {
    return new Step(all(earlier).thenRunAsync(() -> attempt(work), Steps::onItsOwnThread));
  }

  Step now(Work work) {
    return after(List.of(), work);
  }

  void await(List<Step> steps) {
    try {
      CompletableFuture.anyOf(firstFailure, all(steps)).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private void attempt(Work work) {
    try {
      work.run();
    } catch (IOException | RuntimeException e) {
      RuntimeException failure =
          e instanceof RuntimeException unchecked ? unchecked : new Failure("cannot start", e);
      firstFailure.completeExceptionally(failure);
      throw failure;
    }
  }

  private static CompletableFuture<Void> all(List<Step> steps) {
    return CompletableFuture.allOf(
        steps.stream().map(Step::done).toArray(CompletableFuture<?>[]::new));
  }

  private static void onItsOwnThread(Runnable task) {
    Thread thread = new Thread(task, "start");
    thread.setDaemon(true);
    thread.start();
  }
}
