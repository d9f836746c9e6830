package gridscheduling.offline;

/** Work that a search may still do. It is counted, not timed, so results do not depend on the machine. */
final class Allowance {
    private long left;

    Allowance(long work) {
        left = work;
    }

    void spend(long work) {
        left -= work;
    }

    long left() {
        return left;
    }

    boolean isSpent() {
        return left <= 0;
    }
}
