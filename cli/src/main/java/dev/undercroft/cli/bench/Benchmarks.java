package dev.undercroft.cli.bench;

import java.util.LinkedHashMap;
import java.util.Map;

/** Every benchmark by name, in the order in which they run. */
final class Benchmarks {
  private Benchmarks() {}

  static Map<String, Benchmark> all() {
    Map<String, Benchmark> all = new LinkedHashMap<>();
    // The engine

    // Maps

    // Models

    // Watching and ranking

    // The stack

    return all;
  }
}
