/**
 * Stores games' events from Kafka: each record once, in order, asking again for any that are
 * missing.
 */
package dev.undercroft.spectator.intake;
