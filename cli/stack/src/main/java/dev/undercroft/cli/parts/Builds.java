package dev.undercroft.cli.parts;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Freshness;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.cli.system.Maven;
import dev.undercroft.cli.system.NodePackage;
import dev.undercroft.cli.system.Programs;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Builds those applications and pages of a checkout whose sources have changed. */
public record Builds(Installation checkout, Consumer<String> progress) {
  private static final Pattern OUR_MODULE = Pattern.compile("<artifactId>undercroft-(\\w+)<");
  private static final Set<String> NO_WEB_SOURCES =
      Set.of("node_modules", "dist", "e2e", "test-results");

  /** One Maven run for all that are stale. */
  public void apps(List<String> kinds) throws IOException {
    if (!checkout.mayBuild()) {
      return;
    }
    try (FileChannel lock = lockFile("apps")) {
      lock.lock();
      List<String> stale = staleApps(kinds);
      if (stale.isEmpty()) {
        return;
      }
      progress.accept("building " + String.join(", ", stale));
      String modules = String.join(",", stale.stream().map(App::module).toList());
      build(
          "the Maven build",
          Maven.in(
              checkout.root(), "-q", "-Dmaven.test.skip=true", "-pl", modules, "-am", "package"),
          stale.stream().map(this::product).toList());
    }
  }

  public void web() throws IOException {
    Path folder = checkout.resolve("web-spectator");
    if (!checkout.mayBuild()) {
      return;
    }
    try (FileChannel lock = lockFile("web")) {
      lock.lock();
      Path product = App.webPages(checkout).resolve("index.html");
      if (Freshness.isStale(product, webSources(folder))) {
        progress.accept("building the web app");
        build(
            "the web build",
            new NodePackage(folder).install().npm("run", "build"),
            List.of(product));
      }
    }
  }

  List<String> staleApps(List<String> kinds) throws IOException {
    List<String> stale = new ArrayList<>();
    for (String kind : kinds) {
      Set<Path> sources = new HashSet<>(Set.of(checkout.resolve("pom.xml")));
      addSources(checkout.resolve("services"), sources);
      addSources(checkout.resolve(App.module(kind)), sources);
      if (kind.equals("gateway")) {
        sources.addAll(pythonClient());
      }
      if (Freshness.isStale(product(kind), sources)) {
        stale.add(kind);
      }
    }
    return stale;
  }

  private void addSources(Path module, Set<Path> sources) throws IOException {
    Path pom = module.resolve("pom.xml");
    if (Files.exists(pom) && sources.add(pom)) {
      sources.add(module.resolve("src/main"));
      Matcher used = OUR_MODULE.matcher(Files.readString(pom));
      while (used.find()) {
        addSources(checkout.resolve("libs/" + used.group(1)), sources);
      }
    }
  }

  /**
   * What the gateway serves as a wheel. Folders are left out, since running Python changes them.
   */
  private List<Path> pythonClient() {
    Path client = checkout.resolve("clients/python");
    List<Path> sources = new ArrayList<>(Folders.walk(client.resolve("src")));
    sources.removeIf(path -> !path.toString().endsWith(".py"));
    sources.addAll(List.of(client.resolve("pyproject.toml"), client.resolve("README.md")));
    return sources;
  }

  private List<Path> webSources(Path folder) {
    List<Path> sources = new ArrayList<>(Folders.list(folder));
    sources.removeIf(path -> NO_WEB_SOURCES.contains(path.getFileName().toString()));
    sources.add(checkout.resolve("libs/views/src/main/resources"));
    sources.add(checkout.resolve("docs"));
    return sources;
  }

  private Path product(String kind) {
    return App.program(checkout, kind).resolve("quarkus-run.jar");
  }

  /** Products get the time at which the build began, so a file saved during it counts as newer. */
  private static void build(String purpose, ProcessBuilder build, List<Path> products)
      throws IOException {
    FileTime began = FileTime.from(Instant.now());
    Programs.run(purpose, build);
    for (Path product : products) {
      Files.setLastModifiedTime(product, began);
    }
  }

  /** Two homes may start from one checkout at the same moment. */
  private FileChannel lockFile(String name) throws IOException {
    Path folder = Files.createDirectories(checkout.resolve("target"));
    return FileChannel.open(folder.resolve(name + "-build-lock"), CREATE, WRITE);
  }
}
