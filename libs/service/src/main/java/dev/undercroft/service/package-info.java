/** What the gateway and every service share: errors, identity, settings and Kafka plumbing. */
package dev.undercroft.service;
