/** Packings that know every bin. */
package gridscheduling.offline;
