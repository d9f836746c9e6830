package gridscheduling.cli;

import java.util.Locale;

/** The commands other than serving. */
enum Verb {
    RUN("Runs an algorithm beside OPT."),
    WORST("Finds an algorithm's exact worst case."),
    GAME("Finds the ratio of perfect play."),
    SWEEP("Prints ratios against Theorem 1's adversary as CSV, while one number varies."),
    COIN("Gives the coin's mean and spread over seeds."),
    CHECK("Judges a packing: feasible, thrifty, reasonable, free of bad bins, optimal."),
    CLAIMS("Tests the paper's statements by running the engine.");

    private final String description;

    Verb(String description) {
        this.description = description;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String description() {
        return description;
    }
}
