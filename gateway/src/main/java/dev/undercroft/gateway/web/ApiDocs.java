package dev.undercroft.gateway.web;

import dev.undercroft.gateway.requests.Request;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The OpenAPI document, with Swagger UI and the Python client beside it. */
@Singleton
public class ApiDocs {
  private static final String DOCUMENT = "/agent-api-openapi.yaml";
  private static final String UI = "/agent-api-docs";
  private static final String SWAGGER = "META-INF/resources/webjars/swagger-ui/5.25.3/";
  private static final Map<String, String> RESOURCES =
      Map.of(
          DOCUMENT,
          "agent-api-openapi.yaml",
          UI,
          "swagger/index.html",
          UI + "/start.js",
          "swagger/start.js",
          UI + "/swagger-ui.css",
          SWAGGER + "swagger-ui.css",
          UI + "/swagger-ui-bundle.js",
          SWAGGER + "swagger-ui-bundle.js");

  private final Vertx vertx;
  private final Map<String, Content> loaded = new ConcurrentHashMap<>();

  ApiDocs(Vertx vertx) {
    this.vertx = vertx;
  }

  public void serve(Request request) {
    request.requireReading();
    vertx
        .executeBlocking(
            () -> loaded.computeIfAbsent(request.target().path(), ApiDocs::load), false)
        .onComplete(content -> content.send(request, 200, Content.REVALIDATE), request::fail);
  }

  private static Content load(String path) {
    if (path.endsWith(".whl")) {
      return Content.of(path, ClientWheel.make());
    }
    String resource = Objects.requireNonNull(RESOURCES.get(path));
    try (InputStream in = ApiDocs.class.getClassLoader().getResourceAsStream(resource)) {
      return Content.of(resource, Objects.requireNonNull(in, resource).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
