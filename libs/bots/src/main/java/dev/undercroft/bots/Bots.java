package dev.undercroft.bots;

import dev.undercroft.engine.BadInput;

/** Finds a reference bot by its name. */
public final class Bots {
  private Bots() {}

  /**
   * The bot of that name, in any letter case.
   *
   * @throws BadInput if there is none
   */
  public static ReferenceBot named(String name) {
    for (ReferenceBot bot : ReferenceBot.values()) {
      if (bot.word().equalsIgnoreCase(name.strip())) {
        return bot;
      }
    }
    throw new BadInput("unknown bot '" + name + "'; the bots are random, greedy and explorer");
  }
}
