package dev.undercroft.gateway.proxy;

import dev.undercroft.gateway.requests.Target;
import java.util.regex.Pattern;

/**
 * Tells the static files of Keycloak's sign-in pages from its other routes under the same prefix,
 * such as the one that builds and caches texts for any locale that a caller names.
 */
public final class ThemeFiles {
  private static final int MAX_LENGTH = 300;

  /** A version, the kind of theme, its name, and then a file. */
  private static final Pattern FILE =
      Pattern.compile(
          "/auth/resources/[\\w.-]+/(login|common)/[\\w.-]+(/[\\w.-]+)+"
              + "\\.(css|js|png|jpg|gif|svg|ico|woff2?|ttf)");

  private ThemeFiles() {}

  /** Throws a 404 for any other path. */
  public static void require(String path) {
    if (path.length() > MAX_LENGTH || !FILE.matcher(path).matches()) {
      throw Target.noSuchRoute();
    }
  }
}
