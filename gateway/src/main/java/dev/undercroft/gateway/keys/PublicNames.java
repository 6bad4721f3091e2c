package dev.undercroft.gateway.keys;

import java.util.UUID;

/** Generated names, such as those of guests. No agent may choose a name of the same form. */
public final class PublicNames {
  private static final int DIGITS = 12;

  private PublicNames() {}

  /** The name that others see. */
  public static String of(UUID agentId, String name, boolean hidden) {
    return hidden ? made("hidden", agentId) : name;
  }

  public static String guest(UUID agentId) {
    return made("guest", agentId);
  }

  public static String player(UUID agentId) {
    return made("player", agentId);
  }

  public static String anonymous(UUID agentId) {
    return made("anonymous", agentId);
  }

  public static boolean isReserved(String name) {
    return name.matches("(?i)(hidden|guest|player|anonymous)-[0-9a-f]{" + DIGITS + "}");
  }

  private static String made(String kind, UUID agentId) {
    String id = agentId.toString();
    return kind + "-" + id.substring(id.length() - DIGITS);
  }
}
