package dev.undercroft.cli.stack;

import dev.undercroft.cli.system.Failure;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Runs tasks concurrently, each after those it depends on. The first failure ends all. */
final class TaskGraph {
  /** Work that may block. */
  interface Work {
    void run() throws IOException;
  }

  /** Work that has been scheduled. */
  record Task(CompletableFuture<Void> done) {}

  private final CompletableFuture<Void> firstFailure = new CompletableFuture<>();

  Task after(List<Task> earlier, Work work) {
    return new Task(all(earlier).thenRunAsync(() -> attempt(work), TaskGraph::onItsOwnThread));
  }

  Task now(Work work) {
    return after(List.of(), work);
  }

  void await(List<Task> tasks) {
    try {
      CompletableFuture.anyOf(firstFailure, all(tasks)).join();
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

  private static CompletableFuture<Void> all(List<Task> tasks) {
    return CompletableFuture.allOf(
        tasks.stream().map(Task::done).toArray(CompletableFuture<?>[]::new));
  }

  private static void onItsOwnThread(Runnable task) {
    Thread thread = new Thread(task, "start");
    thread.setDaemon(true);
    thread.start();
  }
}
