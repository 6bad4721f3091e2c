/**
 * Publishes the log to Kafka: at once from memory, and again from the log until it is confirmed.
 */
package dev.undercroft.sessions.outbox;
