/** Exact worst cases and perfect play. */
package gridscheduling.search;
