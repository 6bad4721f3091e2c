package dev.undercroft.sessions.dungeons;

import dev.undercroft.engine.DungeonSource;

/** A dungeon as {@code DungeonCodec} writes it, and what it was made from. */
@SuppressWarnings("ArrayRecordComponent")
public record ReadyDungeon(DungeonSource source, byte[] encoded) {}
