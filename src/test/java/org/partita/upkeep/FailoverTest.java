package org.partita.upkeep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.partita.catalog.Samples.CATALOGUER;

import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.partita.catalog.Catalog;
import org.partita.catalog.DataFolder;
import org.partita.catalog.Samples;
import org.partita.catalog.Storage;
import org.partita.ledger.LedgerAddress;
import org.partita.model.BaseUrl;
import org.partita.model.CatalogRecord;
import org.partita.sparql.QueryLimits;
import org.partita.web.TestSite;
import tools.jackson.databind.json.JsonMapper;

/** The database goes back to a state that lacks the last two writes, and other writes take their change numbers. */
class FailoverTest {
    private static final CatalogRecord KEPT = Samples.work("Septet");
    private static final CatalogRecord LOST = Samples.work("Octet");
    private static final List<CatalogRecord> LATER = List.of(Samples.work("Nonet"), Samples.work("Decet"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"sqlite, true", "sqlite, false", "postgres, true"})
    void everyOutletForgetsTheLostWrites(String engine, boolean serverStaysUp) throws Exception {
        String url = engine.equals("postgres") ? BackEnds.postgres() : "jdbc:sqlite:" + folder.resolve("ledger.sqlite");
        Storage storage = engine.equals("postgres")
                ? new Storage(new DataFolder(folder), LedgerAddress.postgres(url), Optional.empty())
                : Storage.embedded(folder);
        TestSite site = serve(storage);
        try {
            site.catalog().save(CATALOGUER, KEPT);
            activities(site, 0);
            Standby standby = new Standby(url);
            site.catalog().save(CATALOGUER, LOST);
            site.catalog().save(CATALOGUER, KEPT.with(Samples.work("Sextet").description()));
            assertThat(activities(site, 1)).containsExactly("fetch " + LOST.id(), "fetch " + KEPT.id());
            assertThat(site.get("/" + LOST.id() + ".nt").body()).contains("Octet");
            long followed = site.catalog().ledger().head();

            if (!serverStaysUp) {
                site.close();
            }
            standby.takeOver();
            try (Catalog elsewhere = Catalog.open(storage, Clock.systemUTC())) {
                LATER.forEach(work -> elsewhere.save(CATALOGUER, work));
            }
            site = serverStaysUp ? site : serve(storage);

            assertThat(site.get("/" + LOST.id() + ".nt").statusCode()).isEqualTo(404);
            assertThat(site.get("/" + KEPT.id() + ".nt").body())
                    .contains("Septet")
                    .doesNotContain("Sextet");
            assertThat(site.get("/" + LATER.get(0).id() + ".nt").body())
                    .contains("Nonet")
                    .doesNotContain("Octet");
            assertThat(activities(site, followed))
                    .contains(
                            "drop " + LOST.id(),
                            "fetch " + KEPT.id(),
                            "fetch " + LATER.get(0).id(),
                            "fetch " + LATER.get(1).id());
            assertThat(site.get("/oai?verb=GetRecord&metadataPrefix=oai_dc&identifier="
                                    + BaseUrl.DEFAULT.iri(LOST.id()))
                            .body())
                    .contains("status=\"deleted\"");
            assertThat(awaitHealth(site, 200)).isEqualTo(200);
            assertThat(site.query("SELECT ?title { [] a pt:Work ; rdfs:label ?title }", "text/csv")
                            .body()
                            .lines())
                    .containsExactlyInAnyOrder("title", "Septet", "Nonet", "Decet");
            assertThat(site.get("/search?q=septet", "Accept", "application/json")
                            .body())
                    .contains(KEPT.id().toString());
            assertThat(site.get("/search?q=nonet", "Accept", "application/json").body())
                    .contains(LATER.get(0).id().toString());
        } finally {
            site.close();
        }
    }

    @Test
    void aFrozenDatabaseGetsA503AndIsUsedAgainWhenItThaws() throws Exception {
        URI postgres = URI.create(BackEnds.postgres().substring("jdbc:".length()));
        try (FreezingRelay relay = new FreezingRelay(postgres.getPort());
                TestSite site = serve(new Storage(
                        new DataFolder(folder),
                        LedgerAddress.postgres(
                                "jdbc:" + postgres.toString().replace(":" + postgres.getPort(), ":" + relay.port())),
                        Optional.empty()))) {
            site.catalog().save(CATALOGUER, KEPT);
            relay.freeze(true);
            assertThat(site.send(site.request("/health").timeout(Duration.ofMinutes(1)))
                            .statusCode())
                    .isEqualTo(503);
            relay.freeze(false);
            assertThat(awaitHealth(site, 200)).isEqualTo(200);
            site.catalog().save(CATALOGUER, LOST);
            assertThat(site.get("/" + LOST.id()).statusCode()).isEqualTo(200);
        }
    }

    private static TestSite serve(Storage storage) throws Exception {
        return new TestSite(storage, Optional.of(BaseUrl.DEFAULT), QueryLimits.NONE);
    }

    private static int awaitHealth(TestSite site, int wanted) throws Exception {
        for (int tries = 0; tries < 100 && site.get("/health").statusCode() != wanted; tries++) {
            Thread.sleep(200);
        }
        return site.get("/health").statusCode();
    }

    /** What a client that has followed the feed up to a change number does next. */
    private static List<String> activities(TestSite site, long after) throws Exception {
        String page = TestSite.header(site.get("/changes?after=" + after), "Location");
        return JsonMapper.shared()
                .readTree(site.get(URI.create(page).getPath()).body())
                .get("orderedItems")
                .valueStream()
                .filter(activity -> activity.get("change").asLong() > after)
                .map(activity -> (activity.get("type").asString().equals("Delete") ? "drop " : "fetch ")
                        + activity.at("/object/id").asString().replace(BaseUrl.DEFAULT + "/", ""))
                .toList();
    }
}
