package dev.undercroft.gateway.limits;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** Zero switches a limit off. */
@ConfigMapping(prefix = "undercroft.limits")
interface LimitSettings {
  @WithDefault("10000")
  int keyPerSecond();

  @WithDefault("500")
  int anonymousPerSecond();

  @WithDefault("200")
  int guestPerSecond();

  @WithDefault("600")
  int wrongKeysPerMinute();

  @WithDefault("120")
  int newGuestsPerHour();

  /** Each costs Keycloak a slow password hash. */
  @WithDefault("120")
  int signInsPerMinute();

  @WithDefault("100")
  int streamsPerAddress();

  /**
   * Requests that one replica of the gateway works on at once, not counting streams and long polls.
   */
  @WithDefault("4096")
  int inFlight();
}
