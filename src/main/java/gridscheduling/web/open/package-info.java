/** The page that reads files. */
package gridscheduling.web.open;
