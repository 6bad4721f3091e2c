package dev.undercroft.cli.system;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;

/** Signals by name, since Java itself sends only TERM and KILL. */
public enum Signal {
  INT,
  TERM,
  KILL,
  STOP,
  CONT;

  /** Does nothing if the process has already gone. */
  public void send(long pid) {
    if (pid <= 1) {
      throw new IllegalArgumentException("not one process of ours: " + pid);
    }
    try {
      new ProcessBuilder("sh", "-c", "kill -s " + name() + " " + pid)
          .redirectError(Redirect.DISCARD)
          .start()
          .onExit()
          .join();
    } catch (IOException e) {
      throw new Failure("cannot signal process " + pid, e);
    }
  }
}
