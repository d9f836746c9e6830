/** Exact answers for finite inputs. */
package gridscheduling.web.lab;
