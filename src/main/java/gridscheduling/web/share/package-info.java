/** Links, embeds and exports to hand on. */
package gridscheduling.web.share;
