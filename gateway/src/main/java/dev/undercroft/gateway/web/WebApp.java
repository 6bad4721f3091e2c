package dev.undercroft.gateway.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.undercroft.gateway.requests.Request;
import dev.undercroft.gateway.requests.Target;
import dev.undercroft.service.errors.ApiError;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The files of the built web app, and its one HTML page at the address of every page. */
@Singleton
public class WebApp {
  private static final Pattern PAGE =
      Pattern.compile(
          "/|/(play|race|trials|leaderboard|maps|docs|account|admin)(/[^.]*)?|/contests(/[^/]+(/screen)?)?|/(spectate|agents|exams)/[^/]+");
  private static final Pattern FILE = Pattern.compile("(/[\\w-][\\w.-]{0,200}){1,8}");
  private static final long MAX_CACHED_BYTES = 32 << 20;

  /** A rebuilt app is served without a restart. */
  private record Version(Path file, FileTime modified) {}

  private final Vertx vertx;
  private final Path folder;
  private final LinkPreviews previews;
  private final Cache<Version, Content> cache =
      Caffeine.newBuilder()
          .maximumWeight(MAX_CACHED_BYTES)
          .<Version, Content>weigher((version, content) -> content.plain().length())
          .build();

  WebApp(
      Vertx vertx, @ConfigProperty(name = "undercroft.web") String folder, LinkPreviews previews) {
    this.vertx = vertx;
    this.folder = Path.of(folder);
    this.previews = previews;
  }

  public void serve(Request request) {
    if (!request.onlyReads()) {
      throw Target.noSuchRoute();
    }
    String path = request.target().path();
    String caching = path.startsWith("/assets/") ? Content.FOR_EVER : Content.REVALIDATE;
    read(path)
        .onComplete(
            found ->
                found.ifPresentOrElse(
                    file -> file.send(request, 200, caching), () -> servePage(request)),
            request::fail);
  }

  private void servePage(Request request) {
    boolean known = PAGE.matcher(request.target().path()).matches();
    if (!known && !request.wantsPage()) {
      request.fail(Target.noSuchRoute());
      return;
    }
    read("/index.html")
        .map(
            found ->
                found.orElseThrow(() -> ApiError.of(404, "This arena runs without its web app.")))
        .compose(page -> previews.addTo(page, request.target()))
        .onComplete(
            page -> page.send(request, known ? 200 : 404, Content.REVALIDATE), request::fail);
  }

  private Future<Optional<Content>> read(String path) {
    return FILE.matcher(path).matches()
        ? vertx.executeBlocking(() -> load(folder.resolve(path.substring(1))), false)
        : Future.succeededFuture(Optional.empty());
  }

  private Optional<Content> load(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    var version = new Version(file, Files.getLastModifiedTime(file));
    Content content = cache.getIfPresent(version);
    if (content == null) {
      content = Content.of(file.getFileName().toString(), Files.readAllBytes(file));
      cache.put(version, content);
    }
    return Optional.of(content);
  }
}
