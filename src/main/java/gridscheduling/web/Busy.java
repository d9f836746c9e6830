package gridscheduling.web;

/** There is no room for this work now; the same request may succeed in a moment. */
final class Busy extends RuntimeException {
    static final int RETRY_SECONDS = 2;
    private static final long serialVersionUID = 1L;

    Busy() {
        super("The server is busy with other large requests. Try again in a moment.", null, false, false);
    }
}
