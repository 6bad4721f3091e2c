package dev.undercroft.cli.archive;

import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.parts.Builds;
import dev.undercroft.cli.parts.Downloads;
import dev.undercroft.cli.shipped.CheckoutOnly;
import dev.undercroft.cli.system.Arguments;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "package", description = CheckoutOnly.PACKAGE)
public final class PackageCommand implements Callable<Integer> {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The archive. Default: target/undercroft-VERSION.tar.gz.")
  private @Nullable Path out;

  @Option(
      names = "--wheel",
      arity = "0..1",
      paramLabel = "DIR",
      description = "Build only the wheel, in this folder (default: target), and print its path.")
  private @Nullable String wheelFolder;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() throws IOException {
    Installation checkout = Installation.current();
    if (wheelFolder != null) {
      if (out != null) {
        throw new BadInput("--out names the archive, which --wheel does not build");
      }
      Path into = wheelFolder.isEmpty() ? checkout.resolve("target") : Path.of(wheelFolder);
      spec.commandLine().getOut().println(wheel(checkout, into));
      return 0;
    }
    String name = spec.root().version()[0].replace(' ', '-');
    Path file =
        (out == null
                ? Files.createDirectories(checkout.resolve("target")).resolve(name + ".tar.gz")
                : out)
            .toAbsolutePath();
    Path folder = file.getParent();
    if (folder == null
        || Files.isDirectory(file)
        || !Files.isDirectory(folder)
        || !Files.isWritable(folder)) {
      throw new BadInput("--out must name a file in a folder that can be written, not " + file);
    }
    var builds = new Builds(checkout, this::say);
    builds.apps(App.KINDS);
    builds.web();
    Path scratch = Files.createTempDirectory(folder, ".package");
    try {
      say("fetching the servers");
      Path servers = scratch.resolve("servers");
      Downloads.bundle(servers);
      say("packing");
      Files.move(
          pack(checkout, servers, name, scratch.resolve("draft")),
          file,
          StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Folders.delete(scratch);
    }
    // Scripts read the archive's path from the output, so the wheel's goes with the progress.
    say("wrote " + wheel(checkout, checkout.resolve("target")));
    spec.commandLine().getOut().println(file);
    return 0;
  }

  private Path wheel(Installation checkout, Path folder) throws IOException {
    if (!Files.isWritable(Arguments.outputFolder(folder))) {
      throw new BadInput(folder + ": cannot write to this folder");
    }
    say("building the wheel");
    return EngineWheel.build(checkout, folder.toAbsolutePath());
  }

  private static Path pack(Installation checkout, Path servers, String name, Path file)
      throws IOException {
    try (var archive = new Tarball(file, name)) {
      for (Map.Entry<String, Path> entry : ArchiveContents.of(checkout).entrySet()) {
        archive.add(entry.getKey(), entry.getValue());
      }
      archive.add("servers", servers);
    }
    return file;
  }

  private void say(String step) {
    spec.commandLine().getErr().println(step);
    spec.commandLine().getErr().flush();
  }
}
