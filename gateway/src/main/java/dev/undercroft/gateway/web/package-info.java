/** Serves the built web app and the API's documentation. */
package dev.undercroft.gateway.web;
