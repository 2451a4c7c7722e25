package org.partita;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.partita.ledger.Version;
import org.partita.ledger.Versions;
import org.partita.model.Pt;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(Pt.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void packagesDependOneWay() {
        slices().matching("org.partita.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void stagesOfTheFinderDependOneWay() {
        slices().matching("org.partita.identify.find.(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void modelStandsAlone() {
        noClasses()
                .that()
                .resideInAPackage("org.partita.model..")
                .should()
                .dependOnClassesThat(
                        resideInAPackage("org.partita..").and(not(resideInAPackage("org.partita.model.."))))
                .check(PRODUCT);
    }

    @Test
    void marcAndIdentificationKnowNothingOfStorage() {
        noClasses()
                .that()
                .resideInAnyPackage("org.partita.marc..", "org.partita.identify..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.partita.ledger..", "org.partita.catalog..", "java.net.http..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheWebKnowsSpringAndServlets() {
        noClasses()
                .that()
                .resideInAPackage("org.partita..")
                .and()
                .resideOutsideOfPackage("org.partita.web..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework.web..",
                        "org.springframework.boot..",
                        "org.springframework.context..",
                        "jakarta.servlet..")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "org.apache.jena.shacl, validation",
        "org.apache.jena.sparql.expr, sparql",
        "java.sql, ledger",
        "org.marc4j, marc",
        "picocli, cli",
        "org.eclipse.rdf4j.sail.nativerdf, graph"
    })
    void libraryIsKnownToOnePackage(String library, String owner) {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.partita." + owner + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library + "..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCatalogAppendsVersions() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.partita.catalog")
                .should()
                .callMethod(Versions.class, "append", Version.class)
                .check(PRODUCT);
    }
}
