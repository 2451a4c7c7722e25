package org.partita.ingest.recognition;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.partita.ledger.Source;
import org.partita.marc.ControlField;
import org.partita.marc.MarcRecord;
import org.partita.marc.mapping.LibrarySystem;
import org.partita.marc.mapping.Scope;
import org.partita.marc.read.MarcJson;
import org.partita.model.Digests;
import org.partita.model.Internal;

/**
 * The numbers that a MARC record goes by.
 *
 * @param own its library system's own number, with the system's name, as in {@code Koha:905}
 * @param control its 001
 * @param former the 001s that its 019 and 035 say it may have had
 */
@Internal
public record RecordNumbers(Optional<String> own, Optional<String> control, List<Former> former) {
    /** A number, and the organization that a 035 names in brackets before it, or an empty text. */
    public record Former(String organization, String number) {}

    private static final Pattern QUALIFIED = Pattern.compile("(?:\\(([^()]*)\\))?(.*)", Pattern.DOTALL);
    private static final Pattern PADDED = Pattern.compile("(?:oc[mn]|on)? ?0*(\\d+)");

    public static RecordNumbers of(MarcRecord marc) {
        Scope.Kind kind = Scope.of(marc).kind();
        if (kind == Scope.Kind.AUTHORITY || kind == Scope.Kind.HOLDINGS) {
            return new RecordNumbers(Optional.empty(), marc.controlNumber(), List.of());
        }
        LibrarySystem system = LibrarySystem.of(marc);
        return new RecordNumbers(
                system.number(marc).map(number -> system.name() + ":" + number),
                marc.controlNumber(),
                marc.fields("019", "035").stream()
                        .flatMap(field -> field.values("az").stream())
                        .flatMap(text ->
                                QUALIFIED.matcher(text.strip()).results().limit(1))
                        .map(parts -> new Former(
                                Objects.requireNonNullElse(parts.group(1), ""),
                                bare(parts.group(2).strip())))
                        .filter(number -> !number.number().isEmpty())
                        .distinct()
                        .toList());
    }

    /** What stands for the 001 in a record with no number. It leaves out the leader and the 005, which an export may stamp anew. */
    public static String contentName(MarcRecord marc) {
        List<ControlField> lasting = marc.controlFields().stream()
                .filter(field -> !field.tag().equals("005"))
                .toList();
        return "content:"
                + Digests.fingerprint(MarcJson.write(
                        new MarcRecord("", lasting, LibrarySystem.unmarked(marc).dataFields())));
    }

    /** Whether two records of one library are states of one record, by their present numbers. */
    public static boolean areOneRecord(MarcRecord one, MarcRecord other) {
        RecordNumbers mine = of(one);
        RecordNumbers theirs = of(other);
        boolean sameControl =
                mine.control.equals(theirs.control) && one.control("003").equals(other.control("003"));
        return SourceLookup.kind(one) == SourceLookup.kind(other)
                && !mine.contradict(theirs)
                && (sameControl || (mine.own.isPresent() && mine.own.equals(theirs.own)))
                && (SourceLookup.kind(one) != Source.Kind.BIBLIOGRAPHIC || SamePublication.evidence(one, other) > 0);
    }

    /** One spelling for a 001 that OCLC or a 035 pads or prefixes. */
    static String bare(String number) {
        Matcher padded = PADDED.matcher(number);
        return padded.matches() ? padded.group(1) : number;
    }

    /** Whether one system holds the two as different records, whatever their 001s. */
    boolean contradict(RecordNumbers other) {
        return own.isPresent()
                && other.own.isPresent()
                && !own.equals(other.own)
                && system(own.get()).equals(system(other.own.get()));
    }

    private static String system(String own) {
        return own.substring(0, own.indexOf(':'));
    }
}
