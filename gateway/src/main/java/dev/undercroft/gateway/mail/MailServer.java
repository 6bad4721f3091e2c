package dev.undercroft.gateway.mail;

import dev.undercroft.gateway.mail.MailSettings.Tls;
import dev.undercroft.gateway.signin.KeycloakUsers;
import dev.undercroft.service.background.Scheduler;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.vertx.UniHelper;
import io.vertx.core.Vertx;
import io.vertx.ext.mail.MailClient;
import io.vertx.ext.mail.MailConfig;
import io.vertx.ext.mail.MailMessage;
import io.vertx.ext.mail.StartTLSOptions;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Sends mail, and tells Keycloak of the same server. */
@Singleton
public class MailServer {
  private static final int TIMEOUT_SECONDS = 20;

  private final MailSettings settings;
  private final MailClient client;

  MailServer(Vertx vertx, MailSettings settings) {
    this.settings = settings;
    var config =
        new MailConfig()
            .setPort(settings.port())
            .setKeepAlive(false)
            .setOwnHostname("localhost")
            .setSsl(settings.tls() == Tls.IMPLICIT)
            .setStarttls(
                settings.tls() == Tls.STARTTLS
                    ? StartTLSOptions.REQUIRED
                    : StartTLSOptions.DISABLED)
            .setHostnameVerificationAlgorithm("HTTPS")
            .setIdleTimeout(TIMEOUT_SECONDS);
    settings.host().ifPresent(config::setHostname);
    settings.user().ifPresent(config::setUsername);
    settings.password().ifPresent(config::setPassword);
    this.client = MailClient.create(vertx, config);
  }

  void start(@Observes StartupEvent unused, Scheduler scheduler, KeycloakUsers users) {
    scheduler.untilDone(
        "Telling Keycloak of the mail server", () -> users.useMailServer(keycloakSmtpSettings()));
  }

  public boolean isSet() {
    return settings.host().isPresent();
  }

  Uni<Void> send(String to, String subject, String text) {
    var message = new MailMessage(settings.from(), to, subject, text);
    return Uni.createFrom()
        .deferred(
            () ->
                UniHelper.toUni(
                    client.sendMail(message).timeout(TIMEOUT_SECONDS, TimeUnit.SECONDS)))
        .replaceWithVoid();
  }

  private Map<String, String> keycloakSmtpSettings() {
    Map<String, String> server = new HashMap<>();
    settings
        .host()
        .ifPresent(
            host -> {
              server.put("host", host);
              server.put("port", Integer.toString(settings.port()));
              server.put("from", settings.from());
              server.put("ssl", Boolean.toString(settings.tls() == Tls.IMPLICIT));
              server.put("starttls", Boolean.toString(settings.tls() == Tls.STARTTLS));
              server.put("auth", Boolean.toString(settings.user().isPresent()));
              settings.user().ifPresent(user -> server.put("user", user));
              settings.password().ifPresent(password -> server.put("password", password));
            });
    return server;
  }
}
