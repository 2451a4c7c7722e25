package org.partita.marc.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.partita.marc.ControlField;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.marc.Subfield;

class UnimarcReadingTest {
    private static final String UNICODE = "50  ";
    private static final String ISO_5426 = "0103";

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            La f\u00C3ete \u00C1a l'\u00C2Ecole fran\u00D0caise | La fête à l'École française
            \u00EAuvres en si \u00AC et fa \u00BC               | Œuvres en si ♭ et fa ♯
            Dvo\u00CFr\u00C2ak, Erd\u00CDos, \u00CAAs, \u00E8\u00C2od\u00C2z | Dvořák, Erdős, Ås, Łódź
            Air n\u00B0 2 du \u00B0ud, in-4\u00B0               | Air n° 2 du ʻud, in-4°
            \u0088Les \u0089\u00C2etoiles                       | Les étoiles
            """)
    void decodesIso5426(String bytes, String title) {
        Read read = Read.of(iso(bytes, ISO_5426, "ISO-8859-1"));

        assertThat(title(read)).isEqualTo(title);
        assertThat(read.warnings()).isEmpty();
    }

    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '|', textBlock = """
            F\u00C3ete | '50  ' | ISO-8859-1   | ISO 5426
            Fête       | 0103   | UTF-8        | UTF-8
            Fête       | 0103   | windows-1252 | Windows-1252
            """)
    void believesTheBytesAndNotTheRecord(String text, String claim, String charset, String readAs) {
        Read read = Read.of(iso(text, claim, charset));

        assertThat(title(read)).isEqualTo("Fête");
        assertThat(read.warnings()).singleElement().asString().endsWith("read as " + readAs);
    }

    @Test
    void givesTheSameRecordAndOriginalInEveryForm() {
        MarcRecord original = unimarc("<<La >>fête", UNICODE);
        List<MarcRecord> records = List.of(original);
        String marcXchange = Exports.xml(records).replace(MarcXml.NAMESPACE, "info:lc/xmlns/marcxchange-v2");

        assertThat(List.of(
                        Read.of(iso("\u0098La \u009Cfête", UNICODE, "UTF-8")),
                        Read.of(marcXchange),
                        Read.of(Exports.json(records)),
                        Read.of(Exports.mrk(records))))
                .allSatisfy(read -> {
                    assertThat(((Reading.Read) read.readings().get(0)).original())
                            .isEqualTo(original);
                    assertThat(read.records().get(0).fields("245"))
                            .containsExactly(new DataField("245", '1', '3', List.of(new Subfield('a', "La fête"))));
                    assertThat(read.warnings()).isEmpty();
                });
    }

    @Test
    void judgesEachRecordOfAMixedFile() {
        Read read = Read.of(Exports.iso(List.of(Exports.WESTERN.get(0), unimarc("Fête", UNICODE))));

        assertThat(read.records()).first().isEqualTo(Exports.WESTERN.get(0));
        assertThat(read.records().get(1).field("245")).isPresent();
    }

    private static String title(Read read) {
        return read.records().get(0).field("245").orElseThrow().join("a");
    }

    private static byte[] iso(String title, String characterSets, String charset) {
        return Exports.iso(List.of(unimarc(title, characterSets)), charset, ' ', UnaryOperator.identity());
    }

    private static MarcRecord unimarc(String title, String characterSets) {
        String coded = "20200101d1790    u  y0frey" + characterSets + "    ba";
        return new MarcRecord(
                "00000ncm  2200000   450 ",
                List.of(new ControlField("001", "u1")),
                List.of(
                        new DataField("100", ' ', ' ', List.of(new Subfield('a', coded))),
                        new DataField("200", '1', ' ', List.of(new Subfield('a', title))),
                        new DataField("700", ' ', '|', List.of(new Subfield('a', "Varenne")))));
    }
}
