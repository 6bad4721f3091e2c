/**
 * Runs one application in a {@code @QuarkusTest} with a real PostgreSQL. The test plays the gateway
 * and the other services; what depends on Kafka itself is left to the system tests.
 */
package dev.undercroft.testing;
