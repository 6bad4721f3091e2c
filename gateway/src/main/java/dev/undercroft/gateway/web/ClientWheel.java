package dev.undercroft.gateway.web;

import dev.undercroft.wheel.Wheel;
import io.quarkus.runtime.util.ClassPathUtils;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The Python client without the engine, made from the sources that the gateway's jar holds. */
final class ClientWheel {
  private static final String PROJECT = "python-client/pyproject.toml";

  private ClientWheel() {}

  static byte[] make() {
    URL project =
        Objects.requireNonNull(ClientWheel.class.getClassLoader().getResource(PROJECT), PROJECT);
    return ClassPathUtils.processAsPath(
        project, file -> zip(Objects.requireNonNull(file.getParent())));
  }

  private static byte[] zip(Path client) {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : new Wheel(client, Wheel.ANY).files().entrySet()) {
        var entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(Wheel.ENTRY_TIME);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
