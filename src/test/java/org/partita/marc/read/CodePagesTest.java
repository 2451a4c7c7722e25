package org.partita.marc.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.partita.marc.MarcRecord;
import org.partita.marc.Records;

class CodePagesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1250 | Dvořák, Antonín: Písně milostné
            windows-1250 | Janáček, Leoš
            windows-1250 | Smetana, Bedřich
            windows-1250 | Pieśń o Łodzi i żeglarzu
            windows-1250 | Esti dal, férfikarra és hegedűre, előszóval
            ISO-8859-2   | Pieśń wiosenną śpiewać
            windows-1251 | Чайковский, Пётр Ильич
            windows-1251 | Старый причал
            KOI8-R       | Времена года для фортепиано
            windows-1253 | Τραγούδια της θάλασσας
            windows-1252 | Pièces de clavecin, première série
            windows-1252 | Søren og Bjørn på Ærø
            windows-1252 | Canción de España
            windows-1252 | Tonada nº 2 para la Sª. Princesa, con acompañamiento
            windows-1252 | Sándor Lászlò
            """)
    void codePageIsToldFromTheBytes(String charset, String title) {
        List<MarcRecord> records = List.of(Records.score("001 1", "245 00$a" + title));
        Charset page = Charset.forName(charset);

        for (byte[] file : List.of(
                Exports.iso(records, charset, 'a', text -> text),
                ("=LDR  00000ncm a2200000 a 4500\n=245  00$a" + title).getBytes(page))) {
            assertThat(Read.of(file).records())
                    .singleElement()
                    .satisfies(record -> assertThat(
                                    record.field("245").orElseThrow().join("a"))
                            .isEqualTo(title));
        }
    }
}
