/**
 * Limits on requests and open streams, by key and by address. Each replica of the gateway counts
 * for itself, in memory.
 */
package dev.undercroft.gateway.limits;
