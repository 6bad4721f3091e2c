package dev.undercroft.bots.memory;

/** What may make a tile worth going to. They are bits, so that a search can ask for several. */
public final class Feature {
  public static final int FOE = 1;
  public static final int LOOT = 1 << 1;
  public static final int GEM = 1 << 2;

  /** It borders a tile that was never seen. */
  public static final int FRONTIER = 1 << 3;

  /** It is next to a lamp that was once seen unlit. */
  public static final int BY_A_LAMP = 1 << 4;

  /** The stairs down, or the portal. */
  public static final int EXIT = 1 << 5;

  private Feature() {}
}
