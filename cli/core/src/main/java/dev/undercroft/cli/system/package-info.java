/** What commands need from the machine: the installation, programs, files and waiting. */
package dev.undercroft.cli.system;
