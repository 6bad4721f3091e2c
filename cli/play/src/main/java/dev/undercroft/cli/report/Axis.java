package dev.undercroft.cli.report;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A linear axis that starts and ends on a round number. */
record Axis(double low, double high, double step) {
  /** It covers zero and all of the intervals. */
  static Axis covering(List<Measure> measures, int ticks) {
    double low = Math.min(0, measures.stream().mapToDouble(Measure::low).min().orElse(0));
    double high = Math.max(1, measures.stream().mapToDouble(Measure::high).max().orElse(1));
    double step =
        Stream.of(0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 25.0)
            .filter(size -> size * ticks >= high - low)
            .findFirst()
            .orElse(50.0);
    return new Axis(Math.floor(low / step) * step, Math.ceil(high / step) * step, step);
  }

  /** From 0 at the low end to 1 at the high end. */
  double share(double value) {
    return (value - low) / (high - low);
  }

  List<Double> ticks() {
    return IntStream.rangeClosed(0, (int) ((high - low) / step))
        .mapToObj(i -> low + i * step)
        .toList();
  }

  String label(double tick) {
    return Measure.decimal(tick, step < 1 ? 1 : 0).replace('-', '−');
  }
}
