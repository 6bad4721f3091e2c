package dev.undercroft.cli.bench;

/** One measurement, listed by name in {@link Benchmarks}. */
@FunctionalInterface
public interface Benchmark {
  /** Measures, and reports one or more figures. */
  void run(Bench bench) throws Exception;
}
