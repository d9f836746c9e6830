/** The stepper. */
package gridscheduling.web.run;
