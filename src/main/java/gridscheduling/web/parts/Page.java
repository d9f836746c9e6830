package gridscheduling.web.parts;

import static j2html.TagCreator.text;

import gridscheduling.link.Link;
import gridscheduling.work.Worker;
import j2html.tags.DomContent;
import java.util.List;

/** A page's handler. It asks the questions, and hands the answers to its views. */
public interface Page {

    Frame frame(Link link);

    /** The link after some operations. It must not matter whether they come together or one at a time. */
    default Link after(Link link, List<String> ops, Worker worker) {
        return link;
    }

    /** A page that only passes the scenario on to its links opens even if that cannot be read. */
    default boolean usesScenario(Link link) {
        return true;
    }

    Screen show(Visit visit);

    /** What can be shown while a search is under way, given the parts that it has found. */
    default DomContent soFar(Link link, List<Object> found, Worker worker) {
        return text("");
    }
}
