package gridscheduling.web;

import static org.assertj.core.api.Assertions.assertThat;

import gridscheduling.parameter.Limit;
import gridscheduling.parameter.Limits;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RehearsalTest {
    private static final int PAGES_A_LESSON = 204;

    private static Hosting hosting(String host, String publicUrl, boolean trustProxy) {
        return new Hosting(host, 0, Optional.of(publicUrl).filter(url -> !url.isEmpty()), trustProxy, Limits.DEFAULT);
    }

    @Test
    void onlyAServerThatOthersCanReachRehearses() {
        assertThat(List.of("127.0.0.1", "localhost", "::1"))
                .noneMatch(host -> hosting(host, "", false).isShared());
        assertThat(List.of(
                        hosting("0.0.0.0", "", false),
                        hosting("127.0.0.1", "https://example.org/", false),
                        hosting("127.0.0.1", "", true)))
                .allMatch(Hosting::isShared);
    }

    @Test
    void everyPageOfALessonOpens() {
        assertThat(new Rehearsal(Served.HTTP.base(), () -> 0).run(2)).isEqualTo(2 * PAGES_A_LESSON);
    }

    @Test
    void itEndsWhenAClassArrives() {
        AtomicInteger looks = new AtomicInteger();

        assertThat(new Rehearsal(Served.HTTP.base(), () -> looks.incrementAndGet() > 7 ? 300 : 0).run(2))
                .isEqualTo(7);
    }

    @Test
    void itEndsAtTheFirstRefusal() {
        Limits low = new Limits(Map.of(Limit.ITEMS, 3L));
        try (Server server = new Server(new Hosting("127.0.0.1", 0, Optional.empty(), false, low))) {
            assertThat(new Rehearsal(server.start(), () -> 0).run(2)).isZero();
        }
    }
}
