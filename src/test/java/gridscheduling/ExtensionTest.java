package gridscheduling;

import static org.assertj.core.api.Assertions.assertThat;

import gridscheduling.adversary.Adversary;
import gridscheduling.adversary.Construction;
import gridscheduling.adversary.Constructions;
import gridscheduling.cli.Main;
import gridscheduling.model.Bins;
import gridscheduling.model.Instance;
import gridscheduling.model.Load;
import gridscheduling.model.Packing;
import gridscheduling.model.Scope;
import gridscheduling.online.Algorithm;
import gridscheduling.online.Algorithms;
import gridscheduling.online.Explanation;
import gridscheduling.online.Journal;
import gridscheduling.online.Packer;
import gridscheduling.online.Spec;
import gridscheduling.parameter.Limits;
import gridscheduling.parameter.Parameter;
import gridscheduling.parameter.Settings;
import gridscheduling.question.Inquiry;
import gridscheduling.question.MemoryEstimate;
import gridscheduling.question.Question;
import gridscheduling.question.Registry;
import gridscheduling.question.Task;
import gridscheduling.scenario.Setup;
import gridscheduling.web.Hosting;
import gridscheduling.web.Server;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** An algorithm, a construction and a question, each added as one class and one registration, turn up wherever they belong. */
class ExtensionTest {
    /** Takes at most so many items a bin. */
    record Modest(long most) implements Algorithm {
        static final Parameter<Long> MOST =
                Parameter.whole("most", 1).usually("2").called("Items a bin", "The most items in a bin.");

        @Override
        public Spec spec() {
            return Spec.of("modest", "Modest", "Takes a few small items.")
                    .withThrifty(false)
                    .withSettings(MOST);
        }

        @Override
        public Algorithm with(Settings settings) {
            return new Modest(settings.get(MOST));
        }

        @Override
        public Packer start(Instance instance) {
            Deque<Long> left =
                    new ArrayDeque<>(instance.items().inOrder().sorted().boxed().toList());
            return Packer.of(
                    Journal.of(List.of("take the smallest"), (packing, step) -> new Explanation("it is modest", 0)),
                    bin -> {
                        LongStream.Builder load = LongStream.builder();
                        for (long taken = 0, free = bin;
                                taken < most && !left.isEmpty() && left.getFirst() <= free;
                                taken++) {
                            free -= left.getFirst();
                            load.add(left.removeFirst());
                        }
                        return Load.ofSizes(load.build().toArray());
                    });
        }
    }

    /** Opens with M, and then deals as much as went in. */
    record Echo() implements Construction {
        @Override
        public String id() {
            return "echo";
        }

        @Override
        public String name() {
            return "The echo";
        }

        @Override
        public String summary() {
            return "Repeats the first load.";
        }

        @Override
        public Scope scope() {
            return Scope.ANY;
        }

        @Override
        public Dealing dealing() {
            return Dealing.ADAPTIVE;
        }

        @Override
        public Adversary adversary(Given given) {
            return new Adversary() {
                @Override
                public Bins opening() {
                    return new Bins(given.instance().M(), given.instance().M());
                }

                @Override
                public Optional<Answer> answer(Supplier<Packing> opening) {
                    long volume = opening.get().load(0).volume();
                    return Optional.of(
                            new Answer(1, "echo", "It heard " + volume + ".", List.of(new Bins.Batch(1, volume))));
                }
            };
        }
    }

    /** The size of one bin of the run. */
    record BinQuestion() implements Question<Long> {
        static final Parameter<Long> WHICH =
                Parameter.whole("which", 1).usually("1").as(Parameter.Role.VIEW).called("Bin", "The bin to tell of.");

        record Fields(long size) {}

        @Override
        public String id() {
            return "bin";
        }

        @Override
        public String description() {
            return "Tells a bin's size.";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(WHICH);
        }

        @Override
        public Task<Long> task(Inquiry inquiry) {
            Setup setup = inquiry.setup();
            return Task.quick(
                    MemoryEstimate.toRun(setup.scenario()),
                    progress -> inquiry.dealt(setup)
                            .size(inquiry.link().value(WHICH).intValue() - 1),
                    size -> 8);
        }

        @Override
        public Reply reply(Inquiry inquiry) {
            long size = inquiry.ask(this);
            return Reply.of(new Fields(size), () -> Stream.of("It has size " + size + "."));
        }
    }

    private static final Registry REGISTRY = new Registry(
            plus(Algorithms.ALL, new Modest(2)),
            plus(Constructions.ALL, new Echo()),
            plus(Registry.STANDARD.questions(), new BinQuestion()));
    private static final Server SERVER =
            new Server(new Hosting("127.0.0.1", 0, Optional.empty(), false, Limits.DEFAULT), REGISTRY);
    private static final Http HTTP = new Http(SERVER.start());
    private static final String LINK = "S=10&s=6&l=2&construction=echo&alg=modest&most=3";

    private static <T> List<T> plus(List<T> all, T one) {
        return Stream.concat(all.stream(), Stream.of(one)).toList();
    }

    @AfterAll
    static void stop() {
        SERVER.close();
    }

    private static String command(String line) {
        StringWriter out = new StringWriter();
        assertThat(Main.run(REGISTRY, line.split(" "), new PrintWriter(out), new PrintWriter(out)))
                .as(out.toString())
                .isZero();
        return out.toString();
    }

    @Test
    void inTheLink() {
        assertThat(HTTP.get("?" + LINK + "&op=next").headers().firstValue("Location"))
                .contains("./?" + LINK + "&step=1");
        assertThat(HTTP.get("export.scenario?" + LINK).body()).containsPattern("\"most\" ?: \"3\"");
    }

    @Test
    void onTheForm() {
        assertThat(HTTP.get("?" + LINK).body())
                .containsPattern("<option value=\"modest\"[^>]* selected")
                .containsPattern("<option value=\"echo\"[^>]* selected")
                .contains("Items a bin", "id=\"field-most\"");
        assertThat(HTTP.get("").body()).doesNotContain("id=\"field-most\"");
    }

    @Test
    void theConstructionOutlastsAChangeOfM() {
        assertThat(HTTP.get("?form=1&sizes=two&M=50&shown-construction=echo&" + LINK)
                        .headers()
                        .firstValue("Location")
                        .orElseThrow())
                .contains("M=50&construction=echo&alg=modest&most=3");
    }

    @Test
    void inCompareEachAlgorithmMeetsItsOwnEcho() {
        String page = HTTP.get("compare?" + LINK).body();
        assertThat(page).contains("Each algorithm meets the echo.");
        for (String alg : List.of("modest", "prefer-large")) {
            assertThat(Http.value(page, "ratio-" + alg))
                    .isEqualTo(HTTP.json("api/run?" + LINK + "&alg=" + alg)
                            .get("ratio")
                            .asText());
        }
    }

    @Test
    void inTheApiWhereEachSettingIsPartOfTheCachesKey() {
        assertThat(Stream.of("&which=2", "&which=2&most=1", "&most=1")
                        .map(more ->
                                HTTP.json("api/bin?" + LINK + more).get("size").asInt()))
                .containsExactly(30, 10, 37);
        assertThat(HTTP.json("api/run?" + LINK).at("/adversary/case").asText()).isEqualTo("echo");
    }

    @Test
    void onTheCommandLine() {
        assertThat(command("bin -S 10 -s 6 -l 2 --construction echo --alg modest --most 1 --which 2"))
                .contains("It has size 10.");
        assertThat(command("bin --help")).contains("--most", "The most items in a bin.", "The bin to tell of.");
        assertThat(command("--help")).contains("Tells a bin's size.");
    }
}
