package gridscheduling.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.impl.driver.Driver;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * ESLint on the scripts, with nothing installed but Maven. Node comes with Playwright. The only whole npm on Maven
 * Central is too old to install ESLint, but it can fetch one that is not.
 */
class ScriptsIT {
    private static final String OLD_NPM = "/META-INF/resources/webjars/npm/5.0.0";
    private static final String NPM = "11.19.1";
    private static final Path CONFIG = Path.of(".config/eslint");
    private static final Path HOME = Path.of("target/eslint").toAbsolutePath();
    private static final String NODE = Driver.ensureDriverInstalled(Map.of(), false)
            .createProcessBuilder()
            .command()
            .get(0);

    private record Result(int status, String output) {}

    private static Result run(Path folder, String input, String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(input.getBytes(UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Result(process.waitFor(), output);
    }

    private static void setUp(String... command) throws IOException, InterruptedException {
        Result result = run(HOME, "", command);
        assertThat(result.status()).as(result.output()).isZero();
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    @BeforeAll
    static void install() throws Exception {
        copy(CONFIG, HOME);
        Path installed = HOME.resolve("installed.json");
        if (Files.exists(installed) && Files.mismatch(installed, HOME.resolve("package-lock.json")) < 0) {
            return;
        }
        try (FileSystem jar = FileSystems.newFileSystem(
                ScriptsIT.class.getResource(OLD_NPM + "/package.json").toURI(), Map.of())) {
            copy(jar.getPath(OLD_NPM), HOME.resolve("old"));
        }
        // The old npm patches Node's file functions in a way that today's Node does not survive.
        Files.writeString(
                HOME.resolve("old.js"),
                "require('./old/node_modules/graceful-fs').gracefulify = () => {}; require('./old/bin/npm-cli.js');");
        setUp(NODE, "old.js", "pack", "npm@" + NPM, "--cache", "cache");
        setUp("tar", "xzf", "npm-" + NPM + ".tgz");
        setUp(NODE, "package/bin/npm-cli.js", "ci", "--ignore-scripts", "--no-audit", "--no-fund");
        Files.copy(HOME.resolve("package-lock.json"), installed, StandardCopyOption.REPLACE_EXISTING);
    }

    private static Result eslint(String input, String what) throws IOException, InterruptedException {
        return run(
                Path.of("."),
                input,
                NODE,
                HOME.resolve("node_modules/eslint/bin/eslint.js").toString(),
                "--config",
                HOME.resolve("eslint.config.js").toString(),
                "--max-warnings",
                "0",
                what);
    }

    @Test
    void theScriptsAreClean() throws Exception {
        assertThat(eslint("", "static")).isEqualTo(new Result(0, ""));
    }

    @Test
    void aMistakeWouldBeFound() throws Exception {
        assertThat(eslint("'use strict'; playgrund.link();", "--stdin").output())
                .contains("no-undef");
    }
}
