package dev.undercroft.service.costs;

import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.identity.GatewayHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The deadline of one request's work, and what that work has cost. Costs go into the answer's
 * headers as they arise, so an error reports them too.
 */
public final class RequestCost {
  public static final int DEADLINE_SECONDS = 10;

  private static final String ARENA = "arena";
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final @Nullable HttpServerRequest http;
  private final String payer;
  private final Duration limit;
  private final AtomicLong cpuNanos = new AtomicLong();
  private final AtomicLong storedBytes = new AtomicLong();
  private volatile long startedAt = System.nanoTime();
  private volatile boolean urgent;

  private RequestCost(@Nullable HttpServerRequest http, String payer, Duration limit) {
    this.http = http;
    this.payer = payer;
    this.limit = limit;
  }

  /** Make one for each request. Its deadline counts from now, time in queues included. */
  public static RequestCost of(HttpServerRequest http) {
    return of(http, ARENA);
  }

  /** The same, with whose work it is if the gateway names no payer. */
  public static RequestCost of(HttpServerRequest http, String otherwise) {
    String payer = Objects.requireNonNullElse(http.getHeader(GatewayHeaders.PAYER), otherwise);
    return new RequestCost(http, payer, Duration.ofSeconds(DEADLINE_SECONDS));
  }

  /** For work that no request waits for. It takes turns under this name, and nobody is charged. */
  public static RequestCost inBackground(String payer, Duration limit) {
    return new RequestCost(null, payer, limit);
  }

  /** Whose work it is, as the gateway names them. */
  public String payer() {
    return payer;
  }

  /** Puts the request's work ahead of all that is not urgent. It is for ranked play. */
  public void markUrgent() {
    urgent = true;
  }

  /** Starts the deadline again, for a request that waits between its pieces of work. */
  public void renewDeadline() {
    startedAt = System.nanoTime();
  }

  /** Throws a 503 once the deadline has passed or the caller has left. Call it in long loops. */
  public void check() {
    if (System.nanoTime() - startedAt > limit.toNanos()) {
      throw ApiError.unavailable(
              "This request was not done within " + limit.toSeconds() + " seconds.")
          .with("budget", "deadline");
    }
    if (http != null && http.response().closed()) {
      throw ApiError.unavailable("The caller has left.");
    }
  }

  /** Runs the work on this thread, unless it is too late, and charges its CPU time. */
  public <T> T measure(Supplier<T> work) {
    check();
    long before = THREADS.getCurrentThreadCpuTime();
    try {
      return work.get();
    } finally {
      addCpu(Duration.ofNanos(THREADS.getCurrentThreadCpuTime() - before));
    }
  }

  /** Charges work that was done elsewhere, such as in the database. */
  public void addCpu(Duration time) {
    report(GatewayHeaders.CPU, cpuNanos.addAndGet(time.toNanos()) / 1000);
  }

  public void addStored(long bytes) {
    report(GatewayHeaders.STORED, storedBytes.addAndGet(bytes));
  }

  public Duration cpu() {
    return Duration.ofNanos(cpuNanos.get());
  }

  boolean urgent() {
    return urgent;
  }

  long startedAt() {
    return startedAt;
  }

  private void report(String header, long amount) {
    if (http != null) {
      HttpServerResponse response = http.response();
      // Vert.x writes the head under this lock, and a stream may do so while a worker reports.
      Object connection = http.connection();
      synchronized (connection) {
        if (!response.headWritten()) {
          response.putHeader(header, Long.toString(amount));
        }
      }
    }
  }
}
