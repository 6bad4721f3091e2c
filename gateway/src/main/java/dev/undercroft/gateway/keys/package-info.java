/**
 * What a key is, and what its bearer may do. Every bot's request passes through here, so it reads
 * the database only for a key that it does not know.
 */
package dev.undercroft.gateway.keys;
