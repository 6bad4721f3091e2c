/** The Kafka records and topic names. */
package dev.undercroft.events;
