package dev.undercroft.cli.bench.load;

import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Programs;
import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a process and its children use now, as Linux's {@code /proc} tells it. */
public record Footprint(double cpuSeconds, double residentMegabytes, long threads, long sockets) {
  public static final Footprint NONE = new Footprint(0, 0, 0, 0);

  public static Map<String, Footprint> ofParts(RunningStack stack) {
    Map<String, Footprint> parts = new LinkedHashMap<>();
    stack.parts().forEach(part -> parts.put(part, of(stack.pid(part))));
    return parts;
  }

  /** PostgreSQL's children share most of their memory, so each counts only its share. */
  public static Footprint of(long pid) {
    if (!Files.isDirectory(Path.of("/proc/self"))) {
      throw new BadInput("this benchmark reads /proc, and so needs Linux");
    }
    return ProcessHandle.of(pid).stream()
        .flatMap(ProcessHandle::children)
        .map(child -> read(child.pid(), "Pss:"))
        .reduce(ofOne(pid), Footprint::plus);
  }

  /** Without its children. */
  public static Footprint ofOne(long pid) {
    return read(pid, "Rss:");
  }

  private Footprint plus(Footprint other) {
    return new Footprint(
        cpuSeconds + other.cpuSeconds,
        residentMegabytes + other.residentMegabytes,
        threads + other.threads,
        sockets + other.sockets);
  }

  /** What a Java process still holds after a full collection, which this causes. */
  public static double liveHeapMegabytes(long pid) {
    String jcmd = Path.of(Programs.java()).resolveSibling("jcmd").toString();
    String histogram =
        Programs.run("jcmd", new ProcessBuilder(jcmd, "" + pid, "GC.class_histogram")).strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) / 1e6;
  }

  private static Footprint read(long pid, String memory) {
    Path folder = Path.of("/proc", "" + pid);
    try {
      Duration cpu =
          ProcessHandle.of(pid)
              .flatMap(process -> process.info().totalCpuDuration())
              .orElse(Duration.ZERO);
      return new Footprint(
          cpu.toMillis() / 1e3,
          number(folder.resolve("smaps_rollup"), memory) * 1024 / 1e6,
          number(folder.resolve("status"), "Threads:"),
          Folders.list(folder.resolve("fd")).stream().filter(Footprint::isSocket).count());
    } catch (IOException | Failure justEnded) {
      return NONE;
    }
  }

  private static long number(Path file, String label) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> line.startsWith(label))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
        .sum();
  }

  private static boolean isSocket(Path descriptor) {
    try {
      return Files.readSymbolicLink(descriptor).toString().startsWith("socket:");
    } catch (IOException justClosed) {
      return false;
    }
  }
}
