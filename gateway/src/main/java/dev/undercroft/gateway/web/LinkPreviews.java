package dev.undercroft.gateway.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.gateway.proxy.Call;
import dev.undercroft.gateway.proxy.Service;
import dev.undercroft.gateway.proxy.Upstreams;
import dev.undercroft.gateway.requests.PublicAddress;
import dev.undercroft.gateway.requests.Target;
import dev.undercroft.service.errors.Ids;
import io.vertx.core.Future;
import io.vertx.core.json.JsonObject;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Gives a game's page the Open Graph tags from which chat programs draw a link's preview. */
@Singleton
class LinkPreviews {
  private static final String PLACE = "<!--unfurl-->";
  private static final Duration TIMEOUT = Duration.ofSeconds(1);

  private final Upstreams upstreams;
  private final PublicAddress address;

  LinkPreviews(Upstreams upstreams, PublicAddress address) {
    this.upstreams = upstreams;
    this.address = address;
  }

  /** The page stays as it is if it is no game's, or if the spectator is slow to answer. */
  Future<Content> addTo(Content page, Target target) {
    String id = target.segmentAfter("/spectate");
    if (!Ids.isId(id)) {
      return Future.succeededFuture(page);
    }
    return upstreams
        .send(Call.get(Service.SPECTATOR, "/api/games/" + id).about(id).onceWithin(TIMEOUT))
        .map(
            answer ->
                page.plain().toString(UTF_8).replace(PLACE, tags(address.url(), answer.json())))
        .map(html -> Content.of("index.html", html.getBytes(UTF_8)))
        .otherwise(page);
  }

  static String tags(String publicUrl, JsonObject game) {
    String id = game.getString("gameId");
    return String.join(
        "\n",
        tag("og:type", "website"),
        tag("og:site_name", "Undercroft"),
        tag("og:title", game.getString("agent") + " in " + game.getString("title")),
        tag("og:description", description(game)),
        tag("og:url", publicUrl + "/spectate/" + id),
        tag("og:image", publicUrl + "/api/games/" + id + "/picture.png"),
        "<meta name=\"twitter:card\" content=\"summary_large_image\" />");
  }

  private static String description(JsonObject game) {
    if (game.getValue("trial") != null) {
      String result =
          switch (game.getString("ending", "")) {
            case "" -> "Attempting a trial";
            case "victory" -> "Passed a trial";
            default -> "Failed a trial";
          };
      return "%s, at turn %s.".formatted(result, game.getValue("turn"));
    }
    String state =
        switch (game.getString("ending", "")) {
          case "" -> "Playing now";
          case "victory" -> "Won";
          case "death" -> "Died";
          case "timeout" -> "Timed out";
          default -> "Gave up";
        };
    return "%s on floor %s, turn %s, in %s."
        .formatted(state, game.getValue("floor"), game.getValue("turn"), game.getString("ruleset"));
  }

  private static String tag(String property, String text) {
    String escaped =
        text.replace("&", "&amp;")
            .replace("\"", "&quot;")
            .replace("<", "&lt;")
            .replace(">", "&gt;");
    return "<meta property=\"" + property + "\" content=\"" + escaped + "\" />";
  }
}
