package dev.undercroft.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.cli.system.Programs;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/**
 * A supervisor that outlives the command which started it. The command relays its output until the
 * supervisor closes it, which says that the arena can be played.
 */
final class Detached {
  static final String FLAG = "--background";

  private static final String MAIN_CLASS = "dev.undercroft.cli.shipped.ShippedMain";

  private Detached() {}

  /** Gives the supervisor's exit status if it failed, and 0 once the arena is playable. */
  static int start(List<String> upArguments, PrintWriter out, PrintWriter err)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Programs.find("setsid").isPresent() ? "setsid" : "nohup");
    command.add(Programs.java());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xms8m", "-Xmx192m"));
    command.addAll(List.of("-XX:-UsePerfData", "-Dfile.encoding=UTF-8"));
    command.add("-Dundercroft.root=" + Installation.current().root());
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(MAIN_CLASS, "up", FLAG));
    command.addAll(upArguments);
    Process supervisor = new ProcessBuilder(command).redirectInput(new File("/dev/null")).start();

    Thread stopIfInterrupted = new Thread(() -> stopAndWait(supervisor));
    Runtime.getRuntime().addShutdownHook(stopIfInterrupted);
    supervisor.errorReader(UTF_8).lines().forEach(err::println);
    String welcome = new String(supervisor.getInputStream().readAllBytes(), UTF_8);
    int status = welcome.isEmpty() ? supervisor.waitFor() : 0;
    Programs.forget(stopIfInterrupted);
    out.print(welcome);
    out.flush();
    return status;
  }

  /** The supervisor's side: lets the waiting command go, and sends later output to the log. */
  static void letGo(Home home) throws IOException {
    PrintStream log =
        new PrintStream(
            new FileOutputStream(home.log(SupervisorLog.LOG).toFile(), true), true, UTF_8);
    System.out.close();
    System.err.close();
    System.setOut(log);
    System.setErr(log);
  }

  private static void stopAndWait(Process supervisor) {
    supervisor.toHandle().destroy();
    supervisor.onExit().join();
  }
}
