/** The mail that tells a person of their approval, and the mail server that Keycloak shares. */
@NullMarked
package dev.undercroft.gateway.mail;

import org.jspecify.annotations.NullMarked;
