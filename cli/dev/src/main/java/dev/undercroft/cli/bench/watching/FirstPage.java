package dev.undercroft.cli.bench.watching;

import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Http;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Weighs the scripts that a browser fetches to show the front page. */
final class FirstPage {
  private static final Pattern IN_THE_PAGE = Pattern.compile("/assets/([\\w.-]+\\.js)");
  private static final Pattern NEEDED =
      Pattern.compile("(?:(?:from|import)\\s*[\"'`]\\./|(?=HomePage-))([\\w.-]+\\.js)");

  private FirstPage() {}

  /** Follows the page's scripts, their static imports, and the front page's own chunk. */
  static long compressedScriptBytes(Http http) {
    Deque<String> left = new ArrayDeque<>(found(IN_THE_PAGE, http.get("/").expect(200).text()));
    Set<String> weighed = new HashSet<>();
    long bytes = 0;
    while (!left.isEmpty()) {
      String script = left.remove();
      if (weighed.add(script)) {
        left.addAll(found(NEEDED, http.get("/assets/" + script).expect(200).text()));
        bytes +=
            http.header("Accept-Encoding", "gzip")
                .get("/assets/" + script)
                .expect(200)
                .bytes()
                .length;
      }
    }
    if (weighed.stream().noneMatch(script -> script.startsWith("HomePage-"))) {
      throw new Failure("the front page's script is not among " + weighed);
    }
    return bytes;
  }

  private static List<String> found(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).toList();
  }
}
