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
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "package", description = CheckoutOnly.PACKAGE)
public final class PackageCommand implements Callable<Integer> {
  private static final List<String> AS_THEY_ARE =
      List.of(
          "undercroft",
          "LICENSE",
          "README.md",
          "docs",
          "deploy/keycloak",
          "deploy/monitoring",
          "clients/python/LICENSE",
          "clients/python/README.md",
          "clients/python/pyproject.toml");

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
      for (String path : AS_THEY_ARE) {
        archive.add(path, checkout.resolve(path));
      }
      for (Path source : Folders.walk(checkout.resolve("clients/python/src/undercroft"))) {
        if (source.toString().endsWith(".py") || source.endsWith("py.typed")) {
          archive.add(checkout.root().relativize(source).toString(), source);
        }
      }
      archive.add("lib", checkout.resolve("cli/stack/target/lib"));
      for (String kind : App.KINDS) {
        archive.add("apps/" + kind, App.program(checkout, kind));
      }
      archive.add("web", App.webPages(checkout));
      archive.add("servers", servers);
    }
    return file;
  }

  private void say(String step) {
    spec.commandLine().getErr().println(step);
    spec.commandLine().getErr().flush();
  }
}
