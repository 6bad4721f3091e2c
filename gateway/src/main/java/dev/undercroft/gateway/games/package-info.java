/** Calls sessions in an agent's name, and keeps the quota ledger in step with the answers. */
package dev.undercroft.gateway.games;
