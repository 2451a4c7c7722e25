package org.partita.harvest.pull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.partita.formats.xml.XmlElement;
import org.partita.marc.read.MarcXml;

/** What a repository says of itself. One that will not say gets what every repository must take. */
final class Capabilities {
    private static final List<String> USUAL_PREFIXES = List.of("marc21", "marcxml");
    private static final String MARCXCHANGE = "info:lc/xmlns/marcxchange";
    private static final int DAY_LENGTH = "2000-01-01".length();

    private Capabilities() {}

    /** Koha has marcxml, and Alma and FOLIO marc21. */
    static String marcPrefix(OaiClient client) throws InterruptedException {
        List<XmlElement> formats = ask(client, "ListMetadataFormats")
                .map(list -> list.children("metadataFormat"))
                .orElse(List.of());
        List<String> all = formats.stream()
                .flatMap(format -> format.childText("metadataPrefix").stream())
                .toList();
        Stream<String> marc = formats.stream()
                .filter(format -> format.childText("metadataNamespace")
                        .filter(name -> name.contains(MarcXml.NAMESPACE) || name.contains(MARCXCHANGE))
                        .isPresent())
                .flatMap(format -> format.childText("metadataPrefix").stream());
        return Stream.concat(USUAL_PREFIXES.stream().filter(prefix -> all.isEmpty() || all.contains(prefix)), marc)
                .findFirst()
                .orElseThrow(() -> new HarvestException(client.endpoint().name() + " offers no MARCXML, only "
                        + String.join(", ", all) + ". If one of those is MARCXML, name it with --metadata-prefix"));
    }

    /** A time as the repository takes it: whole, or only its day. */
    static String inGranularity(OaiClient client, String time) throws InterruptedException {
        boolean seconds = ask(client, "Identify")
                .flatMap(identify -> identify.childText("granularity"))
                .filter(form -> form.contains("hh"))
                .isPresent();
        return seconds ? time : time.substring(0, DAY_LENGTH);
    }

    private static Optional<XmlElement> ask(OaiClient client, String verb) throws InterruptedException {
        try {
            return client.ask(verb, Map.of()).first(verb);
        } catch (HarvestException e) {
            if (e.isPassing()) {
                throw e;
            }
            return Optional.empty();
        }
    }
}
