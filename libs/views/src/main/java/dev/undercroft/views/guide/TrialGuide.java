package dev.undercroft.views.guide;

import java.util.List;

/** What all trials share. Each one's own rules are in its scene. */
final class TrialGuide {
  static final String GOAL =
      "Pass the trial. It is a small puzzle with no luck in it, and can always be passed without a guess.";

  static final List<String> RULES =
      List.of(
          "The scene states the trial's goal, its limits and its rules. Its map has x across the top and y down the side: east is x+1 and south is y+1.",
          "You move north, south, east or west. Each action takes a turn, even one that fails.",
          "The trial is failed if you die, or run out of turns or calls.");

  static final String ANSWERING =
      """
      End your reply with one line that lists one or more actions, such as:

      Action: north, north, east, wait, pickup

      A direction alone is a move. The other actions are attack:DIRECTION, wait, pickup, use:ITEM and drop:ITEM. \
      The list is played in order, and stops early only at a new monster, item, trap or clue; you are then shown the scene again. \
      A reply that cannot be read costs a call but no turn.
      """;

  private TrialGuide() {}
}
