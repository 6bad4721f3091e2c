package dev.undercroft.cli.bench.stack;

import dev.undercroft.cli.bench.load.Footprint;
import dev.undercroft.cli.bench.load.Timings;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** The arena or the bare path, with its totals over all measured intervals. */
final class MeasuredPath {
  private final String name;
  private final BotLoad load;
  private final Supplier<Map<String, Footprint>> processes;
  private final Map<String, Double> cpuSeconds = new LinkedHashMap<>();
  private final Timings timings = new Timings();
  private long turns;
  private double seconds;

  MeasuredPath(String name, BotLoad load, Supplier<Map<String, Footprint>> processes) {
    this.name = name;
    this.load = load;
    this.processes = processes;
  }

  void play(int bots, Duration time) throws InterruptedException {
    Map<String, Footprint> before = footprints();
    BotLoad.Measurement measured = load.play(bots, time, timings);
    footprints()
        .forEach(
            (process, after) -> {
              double earlier = before.getOrDefault(process, Footprint.NONE).cpuSeconds();
              cpuSeconds.merge(process, after.cpuSeconds() - earlier, Double::sum);
            });
    turns += measured.turns();
    seconds += measured.seconds();
  }

  double turnsASecond() {
    return turns / seconds;
  }

  double millis(int percentile) {
    return timings.percentile(percentile);
  }

  String cpuTimes() {
    var line = new StringJoiner(", ", name + ", CPU microseconds a turn: ", "");
    cpuSeconds.forEach((process, used) -> line.add(process + " " + Math.round(used * 1e6 / turns)));
    return line.toString();
  }

  private Map<String, Footprint> footprints() {
    Map<String, Footprint> all = new LinkedHashMap<>(processes.get());
    all.put("bots", Footprint.ofOne(ProcessHandle.current().pid()));
    return all;
  }
}
