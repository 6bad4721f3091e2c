package dev.undercroft.gateway.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.undercroft.gateway.requests.Target;
import dev.undercroft.gateway.requests.Visit;
import dev.undercroft.service.errors.ApiError;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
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
          "/|/(play|leaderboard|maps|docs|account|admin)(/[^.]*)?|/(spectate|agents)/[^/]+");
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

  public void serve(Visit visit) {
    if (!visit.onlyReads()) {
      throw Target.noSuchRoute();
    }
    String path = visit.target().path();
    String caching = path.startsWith("/assets/") ? Content.FOR_EVER : Content.REVALIDATE;
    read(path)
        .onComplete(
            found ->
                found.ifPresentOrElse(
                    file -> file.send(visit, 200, caching), () -> servePage(visit)),
            visit::fail);
  }

  private void servePage(Visit visit) {
    boolean known = PAGE.matcher(visit.target().path()).matches();
    String accepted = visit.request().getHeader(HttpHeaders.ACCEPT);
    if (!known && (accepted == null || !accepted.contains("text/html"))) {
      visit.fail(Target.noSuchRoute());
      return;
    }
    read("/index.html")
        .map(
            found ->
                found.orElseThrow(() -> ApiError.of(404, "This arena runs without its web app.")))
        .compose(page -> previews.addTo(page, visit.target()))
        .onComplete(page -> page.send(visit, known ? 200 : 404, Content.REVALIDATE), visit::fail);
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
