package dev.undercroft.cli.bench;

import dev.undercroft.cli.bench.abuse.AbuseBenchmark;
import dev.undercroft.cli.shipped.CheckoutOnly;
import dev.undercroft.engine.BadInput;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "bench", description = CheckoutOnly.BENCH)
public final class BenchCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "NAME",
      description = "The benchmarks to run (default: all but faults, soak and abuse).")
  private List<String> names = new ArrayList<>();

  @Option(names = "--json", description = "One JSON object a figure.")
  private boolean json;

  @Option(names = "--list", description = "Print the benchmarks' names.")
  private boolean list;

  @Option(names = "--quick", description = "A short run, whose figures are rough.")
  private boolean quick;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Chooses the faults, the abuse, and the games reviewed (default: 1).")
  private long seed = 1;

  @Option(names = "--released", description = "Run abuse on the last release's code.")
  private boolean released;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() throws Exception {
    PrintWriter out = spec.commandLine().getOut();
    Map<String, Benchmark> all = Benchmarks.all();
    if (list) {
      all.keySet().forEach(out::println);
      return 0;
    }
    names.forEach(name -> requireKnown(name, all.keySet()));
    if (released && !names.equals(List.of(AbuseBenchmark.NAME))) {
      throw new BadInput("--released works only with the benchmark abuse");
    }
    all.keySet()
        .removeIf(name -> names.isEmpty() ? Benchmarks.LONG.contains(name) : !names.contains(name));
    Bench bench =
        new Bench(
            figure -> out.println(json ? figure.json() : figure.text()),
            spec.commandLine().getErr(),
            quick,
            seed,
            released);
    for (Benchmark benchmark : all.values()) {
      benchmark.run(bench);
    }
    return 0;
  }

  private static void requireKnown(String name, Set<String> known) {
    if (!known.contains(name)) {
      throw new BadInput(
          "there is no benchmark '" + name + "': choose from " + String.join(", ", known));
    }
  }
}
