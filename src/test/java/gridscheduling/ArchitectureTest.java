package gridscheduling;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import gridscheduling.work.Question;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("gridscheduling");
    private static final List<List<String>> ROWS = List.of(
            List.of("cli"),
            List.of("web"),
            List.of("web.guide"),
            List.of("web.run", "web.compare", "web.play", "web.lab", "web.open", "web.share"),
            List.of("web.parts"),
            List.of("web.capacity"),
            List.of("draw"),
            List.of("question"),
            List.of("link"),
            List.of("report"),
            List.of("files", "scenario"),
            List.of("files.format"),
            List.of("files.cell"),
            List.of("files.dialogue"),
            List.of("notation"),
            List.of("claims"),
            List.of("analysis"),
            List.of("ratio"),
            List.of("search"),
            List.of("adversary"),
            List.of("online", "offline"),
            List.of("online.rule", "offline.lp"),
            List.of("offline.effort"),
            List.of("work"),
            List.of("parameter"),
            List.of("model"));

    @Test
    void aPackageImportsOnlyFromRowsBelowItsOwn() {
        for (int row = 1; row < ROWS.size(); row++) {
            for (String name : ROWS.get(row)) {
                String[] barred = ROWS.subList(0, row + 1).stream()
                        .flatMap(List::stream)
                        .filter(other -> !other.equals(name))
                        .map(other -> "gridscheduling." + other)
                        .toArray(String[]::new);
                ArchRuleDefinition.noClasses()
                        .that()
                        .resideInAPackage("gridscheduling." + name)
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(barred)
                        .check(CLASSES);
            }
        }
    }

    @Test
    void everyPackageHasARow() {
        ArchRuleDefinition.classes()
                .should()
                .resideInAnyPackage(ROWS.stream()
                        .flatMap(List::stream)
                        .map(name -> "gridscheduling." + name)
                        .toArray(String[]::new))
                .check(CLASSES);
    }

    @Test
    void theModelNeedsOnlyTheJdk() {
        ArchRuleDefinition.classes()
                .that()
                .resideInAPackage("..model")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("..model", "java..", "")
                .check(CLASSES);
    }

    @Test
    void neitherTheApiNorTheCommandLineNorTheCachesKnowAView() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage("..cli", "..web.capacity")
                .or()
                .haveNameMatching(".*[.]web[.]Api.*")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("j2html..", "..web.parts", "..web.run")
                .check(CLASSES);
    }

    @Test
    void onlyTheEdgeSeesParametersAsText() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage("..web.*", "..draw", "..report")
                .and()
                .doNotHaveSimpleName("OpenPage")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("Query")
                .check(CLASSES);
    }

    @Test
    void everyQuestionIsARecordAndSoItsOwnKey() {
        ArchRuleDefinition.classes()
                .that()
                .implement(Question.class)
                .should()
                .beRecords()
                .check(CLASSES);
    }

    @Test
    void everyPackageSaysItsJob() {
        assertThat(ROWS.stream().flatMap(List::stream))
                .allSatisfy(name -> assertThat(
                                Path.of("src/main/java/gridscheduling", name.replace('.', '/'), "package-info.java"))
                        .exists());
    }
}
