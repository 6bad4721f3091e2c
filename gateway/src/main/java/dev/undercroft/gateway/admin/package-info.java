/**
 * What admins do to accounts, agents and keys. The dispatcher has checked the role and written the
 * audit entry before anything here runs.
 */
package dev.undercroft.gateway.admin;
