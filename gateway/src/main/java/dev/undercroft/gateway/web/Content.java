package dev.undercroft.gateway.web;

import dev.undercroft.gateway.requests.Request;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.impl.MimeMapping;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** A file in memory, compressed once. */
record Content(String type, Buffer plain, @Nullable Buffer gzipped, String etag) {
  static final String HTML = "text/html; charset=utf-8";
  static final String REVALIDATE = "no-cache";
  static final String FOR_EVER = "public, max-age=31536000, immutable";

  /** Pages run only the arena's own files, talk only to the arena, and cannot be framed. */
  private static final String POLICY =
      "default-src 'self'; img-src 'self' data: blob:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

  static Content of(String fileName, byte[] bytes) {
    var checksum = new CRC32();
    checksum.update(bytes);
    Buffer gzipped = gzip(bytes);
    return new Content(
        typeOf(fileName),
        Buffer.buffer(bytes),
        gzipped.length() < bytes.length * 0.9 ? gzipped : null,
        "W/\"%x-%x\"".formatted(bytes.length, checksum.getValue()));
  }

  void send(Request request, int status, String caching) {
    HttpServerResponse response = request.response();
    response
        .putHeader("Content-Type", type)
        .putHeader("Cache-Control", caching)
        .putHeader("ETag", etag)
        .putHeader("Vary", "Accept-Encoding")
        .putHeader("Content-Security-Policy", POLICY)
        .putHeader("Cross-Origin-Opener-Policy", "same-origin")
        .putHeader("Referrer-Policy", "same-origin");
    String encodings = request.http().getHeader(HttpHeaders.ACCEPT_ENCODING);
    if (status == 200 && etag.equals(request.http().getHeader(HttpHeaders.IF_NONE_MATCH))) {
      response.setStatusCode(304).end();
    } else if (gzipped != null && encodings != null && encodings.contains("gzip")) {
      response.setStatusCode(status).putHeader("Content-Encoding", "gzip").end(gzipped);
    } else {
      response.setStatusCode(status).end(plain);
    }
  }

  private static String typeOf(String fileName) {
    String extension = fileName.substring(fileName.lastIndexOf('.') + 1);
    return switch (extension) {
      case "html" -> HTML;
      case "js", "mjs" -> "text/javascript; charset=utf-8";
      case "css" -> "text/css; charset=utf-8";
      case "md", "txt" -> "text/plain; charset=utf-8";
      case "yaml" -> "text/yaml; charset=utf-8";
      case "woff2" -> "font/woff2";
      default ->
          Objects.requireNonNullElse(
              MimeMapping.getMimeTypeForExtension(extension), "application/octet-stream");
    };
  }

  private static Buffer gzip(byte[] bytes) {
    var compressed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(compressed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Buffer.buffer(compressed.toByteArray());
  }
}
