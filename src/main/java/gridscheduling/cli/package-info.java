/** Flags in, text or JSON out; starts the server. */
package gridscheduling.cli;
