package dev.undercroft.gateway.mail;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** The mail server. Without a host, no mail is sent. */
@ConfigMapping(prefix = "undercroft.smtp")
public interface MailSettings {
  /** How the connection is protected. */
  enum Tls {
    STARTTLS,
    IMPLICIT,
    NONE
  }

  Optional<String> host();

  @WithDefault("587")
  int port();

  @WithDefault("starttls")
  Tls tls();

  Optional<String> user();

  Optional<String> password();

  @WithDefault("undercroft@localhost.localdomain")
  String from();
}
