/** The games, in which a person takes one side. */
package gridscheduling.web.play;
