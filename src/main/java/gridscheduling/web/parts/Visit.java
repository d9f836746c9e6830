package gridscheduling.web.parts;

import gridscheduling.link.Link;
import gridscheduling.link.Submission;
import gridscheduling.question.Inquiry;
import java.util.function.Supplier;

/**
 * What a page is asked to show.
 *
 * @param base the public address of the front page
 */
public record Visit(Inquiry inquiry, Submission sent, Supplier<String> base) {
    public Link link() {
        return inquiry.link();
    }
}
