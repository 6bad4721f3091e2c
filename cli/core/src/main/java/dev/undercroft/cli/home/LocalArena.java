package dev.undercroft.cli.home;

import dev.undercroft.cli.system.Http;
import dev.undercroft.engine.BadInput;

/** The arena that runs on a home, as a player reaches it: its address and the operator's key. */
public class LocalArena {
  private final Home home;

  public LocalArena(Home home) {
    this.home = home;
  }

  /** The arena of UNDERCROFT_HOME, or one line that says how to start it. */
  public static LocalArena find() {
    Home home = Home.current();
    if (!HomeLock.isHeld(home)) {
      throw notRunning(home);
    }
    return new LocalArena(home);
  }

  public Home home() {
    return home;
  }

  /** The public address. */
  public String url() {
    return state().url();
  }

  /** The gateway's address on this machine, which works whatever the public one is. */
  public String localUrl() {
    return state().localUrl();
  }

  /** The operator's key. */
  public String apiKey() {
    return home.secrets().get(Secrets.keyOf(Secrets.OPERATOR));
  }

  /** Requests through the gateway, with no credentials. */
  public Http http() {
    return Http.at(localUrl());
  }

  protected StackState state() {
    return StackState.read(home).orElseThrow(() -> notRunning(home));
  }

  private static BadInput notRunning(Home home) {
    return new BadInput("no arena is running in " + home.folder() + ": run `undercroft up`");
  }
}
