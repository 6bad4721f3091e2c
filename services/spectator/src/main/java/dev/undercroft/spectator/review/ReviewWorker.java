package dev.undercroft.spectator.review;

import static dev.undercroft.service.background.Workers.await;

import dev.undercroft.review.Review;
import dev.undercroft.review.ReviewJson;
import dev.undercroft.review.Reviewer;
import dev.undercroft.service.background.Scheduler;
import dev.undercroft.service.background.Workers;
import dev.undercroft.service.errors.Outages;
import dev.undercroft.spectator.catalogue.Catalogue;
import dev.undercroft.spectator.catalogue.PublicGame;
import dev.undercroft.spectator.playback.CallLog;
import dev.undercroft.spectator.playback.Recordings;
import dev.undercroft.spectator.playback.SeekableGame;
import dev.undercroft.spectator.review.ReviewQueue.Job;
import dev.undercroft.views.input.Call;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;

/** Makes the queue's reviews, one at a time, on a thread that nothing else waits for. */
@Singleton
class ReviewWorker {
  static final Duration MAX_CPU = Duration.ofSeconds(60);

  /** A game that takes its copy of the service down is not tried for ever. */
  static final int MAX_ATTEMPTS = 3;

  private static final String NAME = "Making reviews";
  private static final Duration PAUSE = Duration.ofSeconds(3);
  private static final Duration TIDYING_PAUSE = Duration.ofHours(1);
  private static final long CHECK_NANOS = ReviewQueue.LEASE.toNanos() / 5;
  private static final String ELSEWHERE =
      " Download its replay, and run `undercroft review` on it.";
  private static final String TOO_HEAVY = "This game is too heavy to review here." + ELSEWHERE;
  private static final String BROKEN = "The arena failed to review this game." + ELSEWHERE;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final ReviewQueue queue;
  private final Catalogue catalogue;
  private final Recordings recordings;
  private final CallLog calls;
  private final Reviewer reviewer = new Reviewer();
  private final Workers thread = new Workers("reviews", 1, 1);
  private final AtomicBoolean awake = new AtomicBoolean();

  ReviewWorker(ReviewQueue queue, Catalogue catalogue, Recordings recordings, CallLog calls) {
    this.queue = queue;
    this.catalogue = catalogue;
    this.recordings = recordings;
    this.calls = calls;
  }

  /** Its rounds find what another copy was asked for, or left unfinished. */
  void start(@Observes StartupEvent unused, Scheduler scheduler) {
    scheduler.repeat(NAME, PAUSE, this::drain);
    scheduler.repeat("Tidying reviews", TIDYING_PAUSE, queue::tidy);
  }

  void wake() {
    drain().subscribe().with(done -> {}, failure -> Scheduler.logFailure(NAME, failure));
  }

  private Uni<Void> drain() {
    if (awake.getAndSet(true)) {
      return Uni.createFrom().voidItem();
    }
    return thread.run(this::makeAll).eventually(() -> awake.set(false));
  }

  private void makeAll() {
    for (Optional<Job> job = await(queue.claim()); job.isPresent(); job = await(queue.claim())) {
      await(new Attempt(job.get()).make());
    }
  }

  private final class Attempt {
    private final Job job;
    private final long cpuAtStart = THREADS.getCurrentThreadCpuTime();
    private long checkedAt = System.nanoTime();

    Attempt(Job job) {
      this.job = job;
    }

    /** Gives the step that stores the result. After an outage the lease runs out instead. */
    Uni<Void> make() {
      if (job.attempt() > MAX_ATTEMPTS) {
        return queue.fail(job, BROKEN, cpu());
      }
      try {
        return queue.finish(job, ReviewJson.write(review()).toString(), cpu());
      } catch (CancellationException stopped) {
        // If it stopped because another copy has the job, this stores nothing.
        return queue.fail(job, TOO_HEAVY, cpu());
      } catch (RuntimeException failure) {
        if (Outages.isOutage(failure)) {
          throw failure;
        }
        Scheduler.logFailure("Reviewing " + job.gameId(), failure);
        return queue.fail(job, BROKEN, cpu());
      }
    }

    private Review review() {
      PublicGame game = await(catalogue.find(job.gameId())).orElseThrow();
      SeekableGame played = recordings.load(game.gameId());
      if (played.isHeavy()) {
        throw new CancellationException("every try would take too long");
      }
      List<Call> unworded = calls.withoutTexts(game);
      return reviewer.review(played.start(), played.actions(), unworded, this::mustStop);
    }

    private boolean mustStop() {
      if (System.nanoTime() - checkedAt < CHECK_NANOS) {
        return false;
      }
      checkedAt = System.nanoTime();
      return cpu().compareTo(MAX_CPU) > 0 || !await(queue.renew(job));
    }

    private Duration cpu() {
      return Duration.ofNanos(THREADS.getCurrentThreadCpuTime() - cpuAtStart);
    }
  }
}
