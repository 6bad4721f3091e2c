/** The route table. It is plain data, which the gateway and the OpenAPI generator both read. */
package dev.undercroft.gateway.routes;
