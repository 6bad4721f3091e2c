package dev.undercroft.headless;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The threads of a batch, of which the caller's is the first. Each has its own range of slots, so
 * that its games stay in its core's cache, and takes from the others' when it has finished. A
 * parallel stream can do neither that, nor work in the pauses without delaying the next step.
 */
final class Crew implements AutoCloseable {
  /** Keeps the ranges' cursors on separate cache lines. */
  private static final int SPACING = 32;

  /** A step's work on one slot. */
  interface Work {
    void run(int thread, int slot);
  }

  private final int slots;
  private final int threads;
  private final int chunk;
  private final List<Thread> helpers = new ArrayList<>();
  private final Queue<Runnable> idleWork;
  private volatile @Nullable Round round;
  private volatile boolean closed;

  /** A thread takes {@code chunk} slots at a time. */
  Crew(int slots, int threads, int chunk) {
    this.slots = slots;
    this.threads = threads;
    this.chunk = chunk;
    idleWork = new ArrayBlockingQueue<>(slots);
    for (int index = 1; index < threads; index++) {
      int thread = index;
      Thread helper = new Thread(() -> help(thread), "batch-" + thread);
      helper.setDaemon(true);
      helpers.add(helper);
    }
    helpers.forEach(Thread::start);
  }

  /** Returns once the work is done for every slot, and throws what it threw. */
  void forEachSlot(Work work) {
    Round started = new Round(work);
    round = started;
    if (slots > chunk) {
      helpers.forEach(LockSupport::unpark);
    }
    started.join(0);
    started.await();
    if (!idleWork.isEmpty()) {
      helpers.forEach(LockSupport::unpark);
    }
  }

  /** Work that only saves time later. It may never be done, and its failure is not reported. */
  void whenIdle(Runnable work) {
    if (!helpers.isEmpty()) {
      idleWork.offer(work);
    }
  }

  @Override
  public void close() {
    closed = true;
    helpers.forEach(LockSupport::unpark);
  }

  private void help(int thread) {
    int joined = 0;
    while (!closed) {
      Round current = round;
      if (current != null && current.number != joined) {
        joined = current.number;
        current.join(thread);
        continue;
      }
      Runnable work = idleWork.poll();
      if (work == null) {
        LockSupport.park();
      } else {
        try {
          work.run();
        } catch (RuntimeException repeatedWhenNeeded) {
          // The step that needs the result does the work again, and reports the failure.
        }
      }
    }
  }

  /** One step of all the slots. */
  private final class Round {
    private static final long SPIN_NANOS = 100_000;

    final int number;
    private final Work work;
    private final Thread caller = Thread.currentThread();
    private final AtomicIntegerArray taken = new AtomicIntegerArray(threads * SPACING);
    private final AtomicInteger left = new AtomicInteger(slots);
    private volatile @Nullable Throwable failure;

    Round(Work work) {
      Round last = round;
      this.number = last == null ? 1 : last.number + 1;
      this.work = work;
    }

    void join(int thread) {
      int done = 0;
      for (int step = 0; step < threads; step++) {
        int range = (thread + step) % threads;
        int first = range * slots / threads;
        int end = (range + 1) * slots / threads;
        int from;
        while ((from = first + taken.getAndAdd(range * SPACING, chunk)) < end) {
          done += run(thread, from, Math.min(end, from + chunk));
        }
      }
      if (left.addAndGet(-done) == 0 && thread > 0) {
        LockSupport.unpark(caller);
      }
    }

    /** The last chunk is usually done sooner than a parked thread could wake. */
    void await() {
      long began = System.nanoTime();
      while (left.get() > 0) {
        if (System.nanoTime() - began < SPIN_NANOS) {
          Thread.onSpinWait();
        } else {
          LockSupport.park();
        }
      }
      if (failure instanceof RuntimeException thrown) {
        throw thrown;
      } else if (failure instanceof Error thrown) {
        throw thrown;
      }
    }

    private int run(int thread, int from, int end) {
      for (int slot = from; slot < end; slot++) {
        try {
          work.run(thread, slot);
        } catch (RuntimeException | Error thrown) {
          failure = thrown;
        }
      }
      return end - from;
    }
  }
}
