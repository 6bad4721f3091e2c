package dev.undercroft.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.cli.system.Folders;
import dev.undercroft.engine.BadInput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code undercroft report}. */
@Command(
    name = "report",
    description =
        "Write the report of an evaluation: one HTML page, with CSV, LaTeX and SVG beside it.")
public final class ReportCommand implements Runnable {
  @Parameters(paramLabel = "DIR", description = "The --out folder of python -m undercroft.eval.")
  private Path folder = Path.of("");

  @Option(
      names = "--dataset",
      description = "Also write dataset.jsonl: the calls in chat format, with rewards.")
  private boolean dataset;

  @Spec private CommandSpec spec = CommandSpec.create();

  private interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  @Override
  public void run() {
    Evaluation run = Evaluation.read(folder);
    var report = new Report(run);
    try {
      for (Path old : Folders.list(folder)) {
        if (old.getFileName().toString().matches(Report.FILES)) {
          Files.deleteIfExists(old);
        }
      }
      for (Map.Entry<String, String> file : report.files().entrySet()) {
        write(file.getKey(), out -> out.write(file.getValue().getBytes(UTF_8)));
      }
      report.cautions().forEach(caution -> say(caution.replaceAll("\\p{Cc}", " ")));
      say(folder.resolve(Report.PAGE).toString());
      if (dataset) {
        write(Dataset.FILE, out -> Dataset.write(run, out));
        say(folder.resolve(Dataset.FILE).toString());
      }
    } catch (IOException e) {
      throw new BadInput(folder + ": cannot write the report here: " + e.getMessage());
    }
  }

  /** Whole or not at all, and never through a link that the folder came with. */
  private void write(String name, Content content) throws IOException {
    Path draft = folder.resolve("." + name + "." + ProcessHandle.current().pid());
    try {
      Files.deleteIfExists(draft);
      try (var out = new BufferedOutputStream(Files.newOutputStream(draft))) {
        content.writeTo(out);
      }
      Files.move(draft, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private void say(String line) {
    spec.commandLine().getOut().println(line);
    spec.commandLine().getOut().flush();
  }
}
