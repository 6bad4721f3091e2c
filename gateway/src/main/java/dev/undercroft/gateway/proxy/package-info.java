/**
 * Calls the services and Keycloak: picks a replica, holds and retries while one restarts, and
 * relays the answer. Nothing here blocks.
 */
package dev.undercroft.gateway.proxy;
