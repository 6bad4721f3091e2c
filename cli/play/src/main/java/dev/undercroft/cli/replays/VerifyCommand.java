package dev.undercroft.cli.replays;

import dev.undercroft.replay.ContestArchive;
import dev.undercroft.replay.Replay;
import dev.undercroft.replay.Verdict;
import dev.undercroft.replay.Verifier;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code undercroft verify}: the leaderboard's check, for anyone, offline. */
@Command(
    name = "verify",
    description =
        "Play a replay or a whole contest again; exit 1 unless it gives the result that it claims.")
public final class VerifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "One or more replays, or archives of contests.")
  private List<Path> files = new ArrayList<>();

  @Override
  public Integer call() {
    boolean allMatch = true;
    for (Path file : files) {
      allMatch &= ContestArchive.isOne(file) ? verifyContest(file) : verifyReplay(file);
    }
    return allMatch ? 0 : 1;
  }

  private boolean verifyContest(Path file) {
    ContestCheck check = ContestCheck.of(file);
    report(file, check.finding());
    return check.matches();
  }

  private boolean verifyReplay(Path file) {
    CheckedReplay checked = CheckedReplay.read(file);
    Replay replay = checked.replay();
    Verdict verdict = checked.verdict();
    String finding =
        verdict.matches()
            ? "verified: %s, %s, score %s"
                .formatted(
                    replay.source().ruleset().id(),
                    Verifier.describe(replay.outcome()),
                    replay.score())
            : "does not match. " + verdict.difference();
    report(file, finding);
    return verdict.matches();
  }

  private void report(Path file, String finding) {
    PrintWriter out = spec.commandLine().getOut();
    out.println(files.size() == 1 ? finding : file + ": " + finding);
    out.flush();
  }
}
