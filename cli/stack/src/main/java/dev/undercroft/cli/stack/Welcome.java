package dev.undercroft.cli.stack;

import dev.undercroft.cli.home.Secrets;

/** What {@code up} prints when the arena can be played. */
final class Welcome {
  static final String ADMIN = "admin";

  private Welcome() {}

  static String text(RunningStack stack) {
    Secrets secrets = stack.home().secrets();
    String key = secrets.find(Secrets.keyOf(Secrets.OPERATOR)).orElse("(none yet)");
    return """

        Undercroft is up.

          Watch   %s
          Key     %s
          Admin   %s/admin  (user %s, password %s)

        Start a game:

          curl -X POST %s/api/agent/games -H 'Authorization: Bearer %s' -H 'Content-Type: application/json' -d '{}'

        """
        .formatted(
            stack.url(),
            key,
            stack.url(),
            ADMIN,
            secrets.get(Secrets.ADMIN_PASSWORD),
            stack.localUrl(),
            key);
  }
}
