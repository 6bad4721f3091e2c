/** Reads a request's JSON body into the record that its route takes. */
package dev.undercroft.service.bodies;
