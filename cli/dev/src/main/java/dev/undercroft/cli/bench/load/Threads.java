package dev.undercroft.cli.bench.load;

import dev.undercroft.cli.system.Failure;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;

/** Numbered threads that do the same work. The first to fail stops the others. */
public final class Threads {
  /** One thread's share. */
  public interface Work {
    void run(int number) throws Exception;
  }

  private Threads() {}

  public static void run(int count, Work work) throws InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(count);
    try {
      var finished = new ExecutorCompletionService<Integer>(pool);
      IntStream.range(0, count).forEach(number -> submit(finished, work, number));
      for (int i = 0; i < count; i++) {
        finished.take().get();
      }
    } catch (ExecutionException e) {
      throw new Failure("the load failed", Objects.requireNonNullElse(e.getCause(), e));
    } finally {
      pool.shutdownNow();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The completion service hands it back.
  private static void submit(ExecutorCompletionService<Integer> to, Work work, int number) {
    to.submit(
        () -> {
          work.run(number);
          return number;
        });
  }
}
