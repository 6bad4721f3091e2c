package dev.undercroft.spectator.live;

import io.vertx.core.buffer.Buffer;

/** Events that bring a viewer to a position, and whether they are the game's last. */
record Chunk(Buffer events, int position, boolean last) {}
