package dev.undercroft.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.undercroft.cli.checks.Tool;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.cli.system.Ports;
import dev.undercroft.cli.system.Waiting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** nginx with the server block of docs/operations.md. Only addresses and paths are changed. */
final class HttpsProxy implements AutoCloseable {
  private static final String CONFIGURATION =
      """
      daemon off;
      master_process off;
      pid nginx.pid;
      error_log stderr;
      events {}
      http {
        access_log off;
        client_body_temp_path temp;
        proxy_temp_path temp;
        fastcgi_temp_path temp;
        uwsgi_temp_path temp;
        scgi_temp_path temp;
        %s
      }
      """;

  private final Process process;

  /** Returns once it listens. */
  HttpsProxy(Path folder, int port, String gatewayUrl, TestCertificate tls) throws IOException {
    String manual = Files.readString(Installation.current().resolve("docs/operations.md"));
    String server = manual.split("```nginx\n", 2)[1].split("```", 2)[0];
    server = replace(server, "listen 443", "listen " + Ports.LOOPBACK + ":" + port);
    server = replace(server, "http://127.0.0.1:8080", gatewayUrl);
    server = replace(server, "/etc/ssl/arena/fullchain.pem", tls.certificate().toString());
    server = replace(server, "/etc/ssl/arena/privkey.pem", tls.key().toString());
    Files.writeString(folder.resolve("nginx.conf"), CONFIGURATION.formatted(server));
    Path log = folder.resolve("nginx.log");
    process =
        new ProcessBuilder(
                Tool.NGINX.program().toString(),
                "-p",
                folder + "/",
                "-c",
                "nginx.conf",
                "-e",
                "stderr")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    // It writes this file after it has opened its socket.
    Path pid = folder.resolve("nginx.pid");
    Waiting.until(Duration.ofMinutes(1), () -> !process.isAlive() || Files.exists(pid));
    assertThat(process.isAlive()).as("nginx runs: %s", Files.readString(log)).isTrue();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private static String replace(String text, String old, String with) {
    assertThat(text).contains(old);
    return text.replace(old, with);
  }
}
