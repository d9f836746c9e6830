package gridscheduling.web;

import gridscheduling.scenario.Query;

/** What a cached value is about: a kind of question, and the parameters that decide its answer. */
record Topic(String kind, Query query) {}
