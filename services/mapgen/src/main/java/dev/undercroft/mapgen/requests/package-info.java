/** Answers the requests for dungeons that come through Kafka. */
@NullMarked
package dev.undercroft.mapgen.requests;

import org.jspecify.annotations.NullMarked;
