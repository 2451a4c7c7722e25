package org.partita.model.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.vocabulary.SKOS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.partita.catalog.Samples;
import org.partita.model.BaseUrl;
import org.partita.model.CatalogRecord;
import org.partita.model.Entry;
import org.partita.model.ModelFiles;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;
import org.partita.model.RecordId;

class AlignmentTest {
    private static final RecordId SOMEONE = Samples.contributor("Someone").id();

    @ParameterizedTest
    @CsvSource({
        "work, cmp, creator",
        "work, lbt, creator",
        "work, dte,",
        "work, pat,",
        "work, dub,",
        "work, prf,",
        "instantiation, cnd, realizer",
        "instantiation, arr, realizer",
        "instantiation, ctb,",
        "container, pbl, producer",
        "container, mcp, producer",
        "container, cur,",
        "container, itr,",
        "container, ctb,",
        "container, fmo, #copy owner",
        "container, own, #copy owner",
        "container of two copies, fmo,"
    })
    void aContributionGivesWhatItsRoleMeans(String kind, String role, String statement) {
        CatalogRecord container = Samples.container("Partbooks");
        CatalogRecord record = switch (kind) {
            case "work" -> Samples.work("Motet");
            case "instantiation" ->
                Samples.instantiation("Motet", Samples.work("Motet").id(), container.id());
            case "container" -> container;
            default ->
                Samples.with(
                        container,
                        Pt.ADDITIONAL_COPY,
                        container.description().nodes(Pt.COPY).get(0));
        };
        assertThat(statementsOnSomeone(Samples.with(record, Pt.CONTRIBUTION, Samples.contribution(SOMEONE, role))))
                .isEqualTo(statement == null ? List.of() : List.of(statement));
    }

    @Test
    void everyRoleInTheAlignmentIsInTheVocabulary() {
        assertThat(ModelFiles.ontology().objects().stream()
                        .filter(term -> term.stringValue().contains("/relators/")))
                .hasSizeGreaterThan(80)
                .allMatch(role -> ModelFiles.vocabularies().contains((IRI) role, SKOS.IN_SCHEME, null));
    }

    private List<String> statementsOnSomeone(CatalogRecord record) {
        return Triples.alignment(record.with(withNamedCopy(record.description())), BaseUrl.DEFAULT).stream()
                .filter(triple -> triple.getObject().equals(BaseUrl.DEFAULT.iri(SOMEONE)))
                .map(triple -> (triple.getSubject().stringValue().replaceFirst("[^#]*", "") + " "
                                + triple.getPredicate().getLocalName())
                        .strip())
                .toList();
    }

    /** Saving gives nested values their fragments. */
    private static Node withNamedCopy(Node record) {
        return record.withEntries(record.entries().stream()
                .map(entry -> entry.property().equals(Pt.COPY)
                        ? new Entry(Pt.COPY, new Node(PtClass.COPY, "copy", ((Node) entry.value()).entries()))
                        : entry)
                .toList());
    }
}
