package dev.undercroft.cli.contests;

import static dev.undercroft.cli.stack.RunningStack.ORGANISERS_CONTESTS;

import dev.undercroft.engine.BadInput;
import picocli.CommandLine.Parameters;

/** The first argument of the commands about one contest. */
final class ContestId {
  @Parameters(index = "0", paramLabel = "ID", description = "From `contests list`.")
  private String id = "";

  String organisersPath() {
    return ORGANISERS_CONTESTS + "/" + checked();
  }

  String publicPath() {
    return "/api/contests/" + checked();
  }

  private String checked() {
    if (!id.strip().matches("[\\p{XDigit}-]{36}")) {
      throw new BadInput("that is not a contest's id: `undercroft contests list` shows them");
    }
    return id.strip();
  }
}
