package org.partita.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.partita.ingest.Library;
import org.partita.model.RecordId;
import org.partita.model.RecordType;
import org.partita.model.access.Role;
import org.partita.sparql.QueryLimits;

class SourceRecordTest {
    @Test
    void pageOfAPartLeadsToItsHost(@TempDir Path folder) throws Exception {
        try (Library library = new Library(folder);
                TestSite site = new TestSite(folder, Optional.empty(), QueryLimits.NONE)) {
            library.load(Library.disc("1", "245  00$aNonet.", "773  0\\$tA boxed set$w2"));
            RecordId part = library.only(RecordType.CONTAINER).id();
            library.load(Library.disc("2", "245  00$aA boxed set."));

            assertThat(site.get("/" + part, "Accept", "text/html").body())
                    .containsPattern("href=\"[^\"]*/container/\\w+\">A boxed set");
        }
    }

    @Test
    void staffGetTheDataElementsOnRequestAndTheTripleStoreHasNone(@TempDir Path folder) throws Exception {
        try (Library library = new Library(folder);
                TestSite site = new TestSite(folder, Optional.empty(), QueryLimits.NONE)) {
            library.load(Library.disc("1", "245  00$aNonet.", "987  \\\\$aunmapped remark"));
            RecordId container = library.only(RecordType.CONTAINER).id();
            String path = "/" + container + "/source";

            assertThat(site.get(path, "Accept", "text/turtle", "Authorization", Accounts.bearer(site, Role.CATALOGUER))
                            .body())
                    .contains(container + "#sourceRecord>", "pt:DataElement", "unmapped remark");
            assertThat(site.get(path, "Accept", "text/turtle").statusCode()).isEqualTo(401);
            assertThat(site.get("/health").statusCode()).isEqualTo(200);
            assertThat(site.query("ASK { [] a pt:DataElement }", "text/csv").body())
                    .contains("false");
        }
    }

    @Test
    void staffSeeAUnimarcRecordAsItCameAndThePublicNoneOfItsPrivateNotes(@TempDir Path folder) throws Exception {
        try (Library library = new Library(folder)) {
            library.load("""
                    =LDR  00000ncm  2200000   450\s
                    =001  u1
                    =010  \\\\$a9780306406157$dhush price
                    =200  1\\$aLa |nuit
                    =300  \\\\$aOpen note
                    =318  \\\\$ahush repair
                    =345  \\\\$ahush vendor
                    =700  \\1$37$aRoux$bJean$4230
                    =801  \\0$bLyon
                    =830  \\\\$ahush cataloguer
                    =852  \\\\$aLyon$jM 1$xhush copy
                    =856  4\\$uhttp://example.org/1$khush password$xhush link
                    =990  \\\\$ahush local
                    =995  \\\\$bLyon$kM 2$xhush item

                    =LDR  00000nx   2200000   450\s
                    =001  7
                    =200  \\1$aRoux$bJean
                    =340  \\\\$aOpen life
                    =801  \\0$bLyon
                    =830  \\\\$ahush person
                    """);
            String container = "/" + library.only(RecordType.CONTAINER).id();
            String person = "/" + library.only(RecordType.CONTRIBUTOR).id();
            try (TestSite site = new TestSite(folder, Optional.empty(), QueryLimits.NONE)) {
                String staff = Accounts.bearer(site, Role.CATALOGUER);
                assertThat(site.get(container + "/source", "Accept", "text/turtle", "Authorization", staff)
                                .body())
                        .contains("\"200\"", "La |nuit", "hush vendor")
                        .doesNotContain("\"245\"");
                assertThat(List.of(
                                site.get(container, "Accept", "text/html").body(),
                                site.get(container, "Accept", "text/turtle").body(),
                                site.get("/oai?verb=ListRecords&metadataPrefix=marc21")
                                        .body(),
                                site.get(person, "Accept", "text/turtle").body(),
                                site.query("SELECT ?o { ?s ?p ?o }", "text/csv").body()))
                        .allSatisfy(
                                outlet -> assertThat(outlet).contains("Open ").doesNotContain("hush"));
            }
        }
    }
}
