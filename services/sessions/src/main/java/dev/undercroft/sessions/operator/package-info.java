/** The routes that the gateway and admins use, and no agent can reach. */
package dev.undercroft.sessions.operator;
