package dev.undercroft.cli.checks;

import dev.undercroft.cli.parts.Cache;
import dev.undercroft.cli.system.Programs;
import dev.undercroft.engine.BadInput;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A program that only the tests need. One that is not installed is fetched into the user's cache,
 * once, from conda-forge or else through APT. Neither needs root.
 */
public enum Tool {
  CURL("curl", "curl", new DebianPackages("usr/bin/curl", List.of("curl"))),
  JQ("jq", "jq", new DebianPackages("usr/bin/jq", List.of("jq"))),
  PSQL(
      "psql",
      "postgresql",
      new DebianPackages("usr/lib/postgresql/*/bin/psql", List.of("postgresql-client"))),
  // conda-forge has no promtool, and its nginx does not start through a link.
  NGINX("nginx", null, new DebianPackages("usr/sbin/nginx", List.of("nginx"))),
  PROMTOOL("promtool", null, new DebianPackages("usr/bin/promtool", List.of("prometheus"))),
  // Debian 12's builds of these two are too old for the deployment's files.
  KUBECTL("kubectl", "kubernetes-client", null),
  COMPOSE("docker-compose", "docker-compose", null),
  CHROMIUM(
      "chromium-headless-shell",
      null,
      new DebianPackages(
          "usr/lib/chromium/chromium-headless-shell",
          List.of("chromium-headless-shell", "chromium-common")));

  private final String name;
  private final @Nullable String condaPackage;

  @SuppressWarnings("ImmutableEnumChecker") // Its list is unmodifiable.
  private final @Nullable DebianPackages debianPackages;

  Tool(String name, @Nullable String condaPackage, @Nullable DebianPackages debianPackages) {
    this.name = name;
    this.condaPackage = condaPackage;
    this.debianPackages = debianPackages;
  }

  /** The installed program, or else the fetched one. */
  public synchronized Path program() throws IOException {
    Optional<Path> available = available();
    return available.isPresent()
        ? available.get()
        : programIn(Cache.ofUser().entry(cacheEntry(), this::fetch));
  }

  /** The program, if it is there without fetching. */
  Optional<Path> available() {
    return installed().or(() -> Cache.ofUser().find(cacheEntry()).map(this::programIn));
  }

  /** Lets the scripts that a process runs call the tool by its name. */
  public void addToPath(ProcessBuilder process) throws IOException {
    String folder = String.valueOf(program().getParent());
    process.environment().merge("PATH", folder, (path, last) -> path + File.pathSeparator + last);
  }

  private Optional<Path> installed() {
    return Programs.find(name)
        .or(
            () ->
                switch (this) {
                  case CHROMIUM -> firstOf("chromium", "chromium-browser", "google-chrome");
                  case COMPOSE -> dockerPlugin();
                  default -> Optional.empty();
                });
  }

  private Optional<Path> dockerPlugin() {
    return Stream.of(
            System.getProperty("user.home") + "/.docker",
            "/usr/local/lib/docker",
            "/usr/libexec/docker",
            "/usr/lib/docker")
        .map(folder -> Path.of(folder, "cli-plugins", name))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private String cacheEntry() {
    return "test-tool-" + name;
  }

  private Path programIn(Path folder) {
    return folder.resolve("bin").resolve(name);
  }

  private void fetch(Path folder) throws IOException {
    Path root = folder.resolve("root");
    Path program = programIn(folder);
    Files.createDirectory(folder.resolve("bin"));
    Optional<Path> conda = firstOf("micromamba", "mamba", "conda");
    if (condaPackage != null && conda.isPresent()) {
      ProcessBuilder create =
          new ProcessBuilder(conda.get().toString(), "create", "-q", "-y", "-p", root.toString());
      create.command().addAll(List.of("--override-channels", "-c", "conda-forge", condaPackage));
      Programs.run("fetching " + name, create);
      Files.createSymbolicLink(program, programIn(root));
    } else if (debianPackages != null && Programs.find("apt-get").isPresent()) {
      debianPackages.unpack(root, program);
    } else {
      throw new BadInput(
          name
              + " was not found: install it"
              + (condaPackage == null ? "" : ", or micromamba, mamba or conda to fetch it"));
    }
  }

  private static Optional<Path> firstOf(String... names) {
    return Stream.of(names).flatMap(name -> Programs.find(name).stream()).findFirst();
  }
}
