/** What the gateway tells a service about a request, and the check that it was the gateway. */
package dev.undercroft.service.identity;
