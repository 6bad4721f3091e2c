/** The record of every change that an admin asks for. */
package dev.undercroft.gateway.audit;
