package dev.undercroft.cli.trials;

import dev.undercroft.cli.system.SeedSeries;
import dev.undercroft.headless.HeadlessExam;
import dev.undercroft.ranking.exam.Rating;
import dev.undercroft.ranking.exam.Ratings;
import dev.undercroft.ranking.exam.TrialResult;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code undercroft trials exam}. */
@Command(name = "exam", description = "Let a reference player take an exam, and print its ratings.")
final class TrialsExamCommand implements Runnable {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(names = "--seed", paramLabel = "S", description = "The exam's seed (default: 1).")
  private String seed = "1";

  @Option(
      names = "--player",
      paramLabel = "P",
      description = "solver (default), strong, middling, weak, denied, greedy or random.")
  private String player = "solver";

  @Override
  public void run() {
    HeadlessExam exam = Examinee.named(player).takeExam(SeedSeries.seed(seed, 0), prompt -> {});
    PrintWriter out = spec.commandLine().getOut();
    out.print(table(exam.results(), exam.ratings()));
    out.flush();
  }

  static String table(List<TrialResult> results, Ratings ratings) {
    long passed = results.stream().filter(TrialResult::passed).count();
    StringBuilder text = new StringBuilder();
    text.append("Passed %s of %s trials.".formatted(passed, results.size()))
        .append(" Levels at which half are passed, with 95% intervals:\n")
        .append(row("overall", ratings.overall()))
        .append("\nAbilities\n");
    ratings.abilitiesByName().forEach((name, rating) -> text.append(row(name, rating)));
    text.append("\nFamilies\n");
    ratings.families().forEach((name, rating) -> text.append(row(name, rating)));
    return text.toString();
  }

  private static String row(String name, Rating rating) {
    String value =
        rating.bound() == null
            ? String.format(Locale.ROOT, "%.1f", rating.value())
            : rating.bound() + " " + Math.round(rating.value());
    return String.format(
        Locale.ROOT, "%-10s %8s  (%.1f to %.1f)\n", name, value, rating.low(), rating.high());
  }
}
