/** Validates the answers that system tests get against the arena's own OpenAPI document. */
package dev.undercroft.system.openapi;
