package dev.undercroft.cli.parts;

import java.io.IOException;

/** One process of the stack. It keeps its port when it is restarted. */
public interface Part {
  String name();

  int port();

  /** Slow work that needs no other part, done once before the first start. */
  default void install() throws IOException {}

  /** Prepares its files and gives the command, which carries the home's mark. */
  ProcessBuilder command() throws IOException;

  boolean isReady();
}
