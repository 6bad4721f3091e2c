/** People, as Keycloak knows them: their tokens, names, addresses and roles. */
package dev.undercroft.gateway.signin;
