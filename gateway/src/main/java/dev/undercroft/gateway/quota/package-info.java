/**
 * The ledger of games a day and games at once, for each key and each account. PostgreSQL holds it,
 * so all replicas of the gateway share it.
 */
package dev.undercroft.gateway.quota;
