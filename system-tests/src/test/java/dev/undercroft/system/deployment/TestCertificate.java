package dev.undercroft.system.deployment;

import dev.undercroft.cli.home.Secrets;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/**
 * A new self-signed certificate for localhost and 127.0.0.1.
 *
 * @param certificate and {@code key} are PEM files
 * @param context serves the certificate, and trusts no other
 * @param trustOptions make a JVM trust it
 */
record TestCertificate(Path certificate, Path key, SSLContext context, String trustOptions) {
  private static final String ALIAS = "test";

  static TestCertificate in(Path folder) throws IOException, GeneralSecurityException {
    String password = Secrets.random();
    Path file = folder.resolve("certificate.p12");
    ProcessBuilder keytool =
        new ProcessBuilder(
            Path.of(Programs.java()).resolveSibling("keytool").toString(),
            "-genkeypair",
            "-alias",
            ALIAS,
            "-keyalg",
            "EC",
            "-dname",
            "CN=localhost",
            "-ext",
            "san=dns:localhost,ip:127.0.0.1",
            "-keystore",
            file.toString(),
            "-storepass:env",
            "PASSWORD");
    keytool.environment().put("PASSWORD", password);
    Programs.run("keytool", keytool);

    KeyStore store = KeyStore.getInstance(file.toFile(), password.toCharArray());
    var keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(store, password.toCharArray());
    var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init(store);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    return new TestCertificate(
        pem(
            folder.resolve("fullchain.pem"),
            "CERTIFICATE",
            store.getCertificate(ALIAS).getEncoded()),
        pem(
            folder.resolve("privkey.pem"),
            "PRIVATE KEY",
            store.getKey(ALIAS, password.toCharArray()).getEncoded()),
        context,
        "-Djavax.net.ssl.trustStore=" + file + " -Djavax.net.ssl.trustStorePassword=" + password);
  }

  private static Path pem(Path file, String label, byte[] der) throws IOException {
    String lines = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der);
    Files.writeString(
        file, "-----BEGIN " + label + "-----\n" + lines + "\n-----END " + label + "-----\n");
    Folders.permit(file, "rw-------");
    return file;
  }
}
