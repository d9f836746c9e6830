package gridscheduling.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports in the programs that open them. */
class ExportsTest extends Served {
    @ParameterizedTest
    @ValueSource(strings = {"export.csv?S=10&s=2&l=1", "sweep.csv?over=k&points=3"})
    void aByteOrderMarkIsAllThatBomAdds(String address) {
        String plain = HTTP.get(address).body();
        assertThat(plain).doesNotContain("\uFEFF");
        assertThat(HTTP.get(address + "&bom=1").body()).isEqualTo("\uFEFF" + plain);
    }

    @Test
    void onlyACsvGetsAMarkAndThePagesButtonsAskForIt() {
        assertThat(HTTP.get("export.json?bom=1").body()).startsWith("{");
        assertThat(HTTP.get("share?S=10&s=2&l=1").body()).containsPattern("export\\.csv\\?[^\"]*bom=1");
        assertThat(HTTP.get("compare?S=10&s=2&l=1").body()).containsPattern("sweep\\.csv\\?[^\"]*bom=1");
    }

    @Test
    void aSweepsFractionHasADecimalTwinInTheLastColumn() {
        List<String> rows = HTTP.get("sweep.csv?S=10&s=12&l=6").body().lines().toList();
        assertThat(rows.get(0)).startsWith("proportion,").endsWith(",bound_rounded,proportion_rounded");
        assertThat(rows)
                .filteredOn(row -> row.startsWith("2/3,"))
                .isNotEmpty()
                .allMatch(row -> row.endsWith(",0.666667"));
    }

    @Test
    void noBinOrItemIsDrawnWithoutHeight() {
        assertThat(HTTP.get("export.svg?items=3,4,1&bins=5,4,1000000000").body())
                .contains("<rect")
                .doesNotContain("height=\"0\"");
    }
}
