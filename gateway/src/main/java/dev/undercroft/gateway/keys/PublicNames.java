package dev.undercroft.gateway.keys;

import java.util.UUID;
import java.util.regex.Pattern;

/** Generated names, such as those of guests. No agent may choose a name of the same form. */
public final class PublicNames {
  private static final int DIGITS = 12;

  private static final int TEAM_DIGITS = 6;
  private static final Pattern TEAM_SUFFIX =
      Pattern.compile("(?i) \\(team [0-9a-f]{" + TEAM_DIGITS + "}\\)$");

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

  /** The name of a team's agent. The suffix keeps it apart from every name that can be chosen. */
  public static String team(UUID agentId, String team) {
    return team + " (team " + agentId.toString().substring(0, TEAM_DIGITS) + ")";
  }

  /** The inverse of {@link #team}. */
  public static String teamOf(String agent) {
    return TEAM_SUFFIX.matcher(agent).replaceFirst("");
  }

  public static boolean isReserved(String name) {
    return name.matches("(?i)(hidden|guest|player|anonymous)-[0-9a-f]{" + DIGITS + "}")
        || TEAM_SUFFIX.matcher(name).find();
  }

  private static String made(String kind, UUID agentId) {
    String id = agentId.toString();
    return kind + "-" + id.substring(id.length() - DIGITS);
  }
}
