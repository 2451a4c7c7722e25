package org.partita.identify.find;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.partita.identify.Contents;
import org.partita.identify.FoundWork;
import org.partita.marc.Credit;
import org.partita.marc.MarcRecord;
import org.partita.marc.read.Mrk;

/** Short records for the finding rules, and what the rules make of them. */
final class Records {
    private Records() {}

    /** @param fields a line for each, such as {@code 245 10$aTitle}, with _ for a blank indicator */
    static Contents recording(String... fields) {
        return find('j', fields);
    }

    static Contents score(String... fields) {
        return find('c', fields);
    }

    static Contents manuscript(String... fields) {
        return find('d', fields);
    }

    static MarcRecord record(char type, String... fields) {
        StringBuilder text = new StringBuilder("=LDR  00000n" + type + "m a2200000 a 4500\n");
        for (String field : fields) {
            String indicators = field.substring(4, 6).replace('_', '\\');
            text.append('=')
                    .append(field, 0, 3)
                    .append("  ")
                    .append(indicators)
                    .append(field.substring(6))
                    .append('\n');
        }
        return Mrk.parse(text.toString());
    }

    /** Each work as {@code Title / Composer}, with * before a collective one. */
    static List<String> works(Contents contents) {
        return contents.works().stream().map(Records::describe).toList();
    }

    static FoundWork only(Contents contents) {
        assertThat(contents.works()).hasSize(1);
        return contents.works().get(0);
    }

    static List<String> parts(FoundWork work) {
        return work.parts().stream()
                .map(part -> String.join(" > ", part.path()))
                .toList();
    }

    /** Each as {@code Name (role)}. */
    static List<String> credits(List<Credit> credits) {
        return credits.stream()
                .map(credit -> credit.name().text() + " (" + credit.role().name() + ")")
                .toList();
    }

    private static Contents find(char type, String... fields) {
        return WorkFinder.find(record(type, fields));
    }

    private static String describe(FoundWork found) {
        String composers = found.work().creators().stream()
                .filter(credit -> credit.role().name().equals("cmp"))
                .map(credit -> " / " + credit.name().text())
                .collect(Collectors.joining());
        return (found.work().collective() ? "*" : "") + found.work().title() + composers;
    }
}
