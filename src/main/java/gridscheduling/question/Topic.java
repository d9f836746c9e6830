package gridscheduling.question;

import gridscheduling.parameter.Query;

/** What a cached value is about: a kind of question, and the parameters that decide its answer. */
public record Topic(String kind, Query query) {}
