package dev.undercroft.system.deployment;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.undercroft.cli.system.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.UUID;

/** A self-signed certificate for the name localhost, and its key, both as PEM. */
record LocalhostCertificate(String certificate, String key) {
  static LocalhostCertificate make(Path folder) throws IOException, GeneralSecurityException {
    String password = UUID.randomUUID().toString();
    String keytool = Path.of(Programs.java()).resolveSibling("keytool").toString();
    String options =
        "-genkeypair -alias server -keyalg EC -dname CN=localhost -ext SAN=dns:localhost"
            + " -keystore server.p12 -storepass "
            + password;
    ProcessBuilder generate = Programs.in(folder, keytool);
    generate.command().addAll(List.of(options.split(" ")));
    Programs.run("keytool", generate);
    KeyStore store =
        KeyStore.getInstance(folder.resolve("server.p12").toFile(), password.toCharArray());
    return new LocalhostCertificate(
        pem("CERTIFICATE", store.getCertificate("server").getEncoded()),
        pem("PRIVATE KEY", store.getKey("server", password.toCharArray()).getEncoded()));
  }

  private static String pem(String label, byte[] content) {
    String lines = Base64.getMimeEncoder(64, "\n".getBytes(US_ASCII)).encodeToString(content);
    return "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n".formatted(label, lines);
  }
}
