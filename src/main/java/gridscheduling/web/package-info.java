/** The server: routes, headers and errors. */
package gridscheduling.web;
