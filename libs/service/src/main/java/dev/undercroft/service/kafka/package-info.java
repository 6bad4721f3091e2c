/** Sending and receiving events, with retries and dead letters. */
package dev.undercroft.service.kafka;
