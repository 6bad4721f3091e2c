package dev.undercroft.events;

/** The Kafka topics. */
public enum Topic {
  /** Every {@link GameEvent}, keyed by game. */
  GAMES("undercroft.games"),
  /** {@link GameFinished} again, and {@link RankedGameStarted}, for those who need no turns. */
  RESULTS("undercroft.results"),
  /** {@link GameConfirmed} and {@link GapFound}. */
  RECEIPTS("undercroft.receipts"),
  /** {@link DungeonRequested}. */
  DUNGEON_REQUESTS("undercroft.dungeon-requests"),
  /** {@link DungeonGenerated} and {@link DungeonRefused}. */
  DUNGEONS("undercroft.dungeons"),
  /**
   * {@link AgentRenamed} and {@link TextHidden}. Too rare for a consumer of their own, they are
   * read beside another topic.
   */
  AGENTS("undercroft.agents"),
  /** Records that a consumer could not use, unchanged, with the cause in their headers. */
  DEAD_LETTERS("undercroft.dead-letters");

  private final String kafkaName;

  Topic(String kafkaName) {
    this.kafkaName = kafkaName;
  }

  public String kafkaName() {
    return kafkaName;
  }
}
