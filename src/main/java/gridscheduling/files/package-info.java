/** Other people's files, read as sizes. */
package gridscheduling.files;
