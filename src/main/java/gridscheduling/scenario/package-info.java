/** The typed, checked, immutable scenario. */
package gridscheduling.scenario;
