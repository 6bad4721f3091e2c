/** Accounts, their agents and the agents' keys, as stored, and the rules for changing them. */
package dev.undercroft.gateway.accounts;
