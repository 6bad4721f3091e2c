package dev.undercroft.cli.report;

/** Links that follow a line of text. An address that a page should not open gives none. */
final class Links {
  private Links() {}

  static String web(String label, String address) {
    return address.matches("https?://\\S+") ? link(label, address) : "";
  }

  static String file(String label, String path) {
    return path.matches("(calls|replays)/[\\w./-]+") && !path.contains("..")
        ? link(label, path)
        : "";
  }

  private static String link(String label, String address) {
    return " · <a href=\"" + Markup.html(address) + "\" rel=noreferrer>" + label + "</a>";
  }
}
