package dev.undercroft.cli.archive;

import dev.undercroft.cli.parts.App;
import dev.undercroft.cli.parts.Builds;
import dev.undercroft.cli.parts.Downloads;
import dev.undercroft.cli.shipped.CheckoutOnly;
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
      description = "Default: target/undercroft-VERSION.tar.gz.")
  private @Nullable Path out;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() throws IOException {
    Installation checkout = Installation.current();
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
    spec.commandLine().getOut().println(file);
    return 0;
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
