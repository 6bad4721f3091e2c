package dev.undercroft.events;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** A record that travels through Kafka. Delivery is at least once, so consumers drop repeats. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(GameStarted.class),
  @JsonSubTypes.Type(TurnsPlayed.class),
  @JsonSubTypes.Type(TurnsBundled.class),
  @JsonSubTypes.Type(GameFinished.class),
  @JsonSubTypes.Type(GameConfirmed.class),
  @JsonSubTypes.Type(GapFound.class),
  @JsonSubTypes.Type(DungeonRequested.class),
  @JsonSubTypes.Type(DungeonGenerated.class),
  @JsonSubTypes.Type(DungeonRefused.class),
  @JsonSubTypes.Type(AgentRenamed.class),
  @JsonSubTypes.Type(RankedGameStarted.class),
  @JsonSubTypes.Type(TextHidden.class)
})
public sealed interface Event
    permits GameEvent,
        TurnsBundled,
        GameConfirmed,
        GapFound,
        DungeonRequested,
        DungeonGenerated,
        DungeonRefused,
        RankedGameStarted,
        TextHidden,
        AgentRenamed {

  /** The Kafka key: events with one key arrive in the order that they were sent. */
  String key();
}
