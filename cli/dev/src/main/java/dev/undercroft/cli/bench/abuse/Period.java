package dev.undercroft.cli.bench.abuse;

import dev.undercroft.cli.bench.load.Timings;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** What the honest users met with the requests that they began in one stretch of a run. */
final class Period {
  /**
   * What is timed. Each is timed from when it was due, so a stall counts for all that it delays.
   */
  enum Activity {
    /** An action, until its answer. */
    TURN,
    /** An action, until a viewer sees it. */
    VIEW,
    /** A request for a stretch of a replay, until its answer. */
    SEEK;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Something that fell due in a period. */
  record Due(Period period, long nanos) {
    void done(Activity activity) {
      period.timings(activity).add(System.nanoTime() - nanos);
    }
  }

  private final Map<Activity, Timings> timings = new EnumMap<>(Activity.class);
  private final List<String> failures = new ArrayList<>();

  Period() {
    for (Activity activity : Activity.values()) {
      timings.put(activity, new Timings());
    }
  }

  /** In milliseconds, over all the periods together. */
  static double p99(Activity activity, List<Period> periods) {
    Timings all = new Timings();
    periods.forEach(period -> all.addAll(period.timings(activity)));
    return all.percentile(99);
  }

  synchronized void fail(String what) {
    failures.add(what);
  }

  synchronized List<String> failures() {
    return List.copyOf(failures);
  }

  private Timings timings(Activity activity) {
    return Objects.requireNonNull(timings.get(activity));
  }
}
