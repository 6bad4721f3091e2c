package dev.undercroft.gateway.quota;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** The quotas of those for whom no admin has set one. */
@ConfigMapping(prefix = "undercroft.quota")
public interface QuotaSettings {
  @WithDefault("100")
  int gamesPerDay();

  @WithDefault("3")
  int concurrent();

  @WithDefault("30")
  int guestGamesPerDay();

  @WithDefault("3")
  int guestConcurrent();

  /** Practice trials, which do not count as games of the day. */
  @WithDefault("1000")
  int trialsPerDay();

  @WithDefault("10")
  int examsPerDay();

  /** Undos, restarts and changes of level, which do not count as games of the day. */
  @WithDefault("5000")
  int replacementsPerDay();

  default Quota of(boolean guest) {
    return guest
        ? new Quota(guestGamesPerDay(), guestConcurrent())
        : new Quota(gamesPerDay(), concurrent());
  }
}
