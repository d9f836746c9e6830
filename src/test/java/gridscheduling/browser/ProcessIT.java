package gridscheduling.browser;

import static org.assertj.core.api.Assertions.assertThat;

import gridscheduling.Http;
import gridscheduling.Jar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged JAR on the hosts that people have, and under what they do to it. */
class ProcessIT {
    @Test
    void aServerOutlivesItsJarBeingOverwrittenAndLeavesNoCopyBehind(@TempDir Path folder) throws IOException {
        Path installed = Files.copy(Jar.PATH, folder.resolve("playground.jar"));
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        try (Jar jar =
                new Jar(List.of("-Djava.io.tmpdir=" + temporary, "-jar", installed.toString()), Map.of("PORT", "0"))) {
            // As cp does: into the same file.
            Files.write(installed, new byte[1_000]);
            for (String address :
                    List.of("", "guide", "play", "share", "api/worst", "export.tex", "static/upload.js")) {
                assertThat(new Http(jar.base()).get(address).statusCode())
                        .as(address)
                        .isEqualTo(200);
            }
        }
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void itStartsWithNowhereToPutACopy(@TempDir Path folder) {
        try (Jar jar = new Jar(
                List.of("-Djava.io.tmpdir=" + folder.resolve("none"), "-jar", Jar.PATH.toString()),
                Map.of("PORT", "0"))) {
            assertThat(new Http(jar.base()).get("").statusCode()).isEqualTo(200);
        }
    }

    @Test
    void hostIsHonouredUnlessTheFlagSaysOtherwise() {
        List<String> java = List.of("-jar", Jar.PATH.toString());
        Map<String, String> environment = Map.of("PORT", "0", "HOST", "localhost");
        try (Jar byName = new Jar(java, environment);
                Jar byFlag = new Jar(java, environment, "--host", "127.0.0.1")) {
            assertThat(byName.base()).startsWith("http://localhost:");
            assertThat(new Http(byName.base()).get("health").statusCode()).isEqualTo(200);
            assertThat(byFlag.base()).startsWith("http://127.0.0.1:");
        }
    }
}
