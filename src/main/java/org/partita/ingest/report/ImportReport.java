package org.partita.ingest.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Counts what an import meets, and keeps examples. Its size is bounded, and any thread may use it. */
public final class ImportReport {
    private static final int EXAMPLES = 5;
    private static final int CASES = 1_000;
    private static final int FINDINGS_A_TOPIC = 500;
    private static final String OTHERS = "Others";

    private static final class Tally {
        long count;
        final List<Example> examples = new ArrayList<>();
    }

    private final Map<Disposition, Long> records = new EnumMap<>(Disposition.class);
    private final Map<String, Long> files = new LinkedHashMap<>();
    private final Map<Topic, Map<String, Tally>> topics = new EnumMap<>(Topic.class);
    private final BiConsumer<Topic, Example> listener;

    public ImportReport() {
        this((topic, example) -> {});
    }

    /** The listener hears of every case as it comes, also of those that the report has no room for. */
    public ImportReport(BiConsumer<Topic, Example> listener) {
        this.listener = listener;
    }

    /** A report as it was stored. */
    ImportReport(Map<Disposition, Long> records, Map<String, Long> files, Map<Topic, List<Finding>> findings) {
        this();
        this.records.putAll(records);
        this.files.putAll(files);
        findings.forEach((topic, found) -> found.forEach(finding -> {
            Tally tally = new Tally();
            tally.count = finding.count();
            tally.examples.addAll(finding.examples());
            topics.computeIfAbsent(topic, key -> new HashMap<>()).put(finding.what(), tally);
        }));
    }

    public synchronized void count(String file, Disposition disposition) {
        records.merge(disposition, 1L, Long::sum);
        files.merge(file, 1L, Long::sum);
    }

    public synchronized void note(Topic topic, String what, Example example) {
        Map<String, Tally> findings = topics.computeIfAbsent(topic, key -> new HashMap<>());
        boolean room = findings.size() < FINDINGS_A_TOPIC || findings.containsKey(what);
        Tally tally = findings.computeIfAbsent(room ? what : OTHERS, key -> new Tally());
        tally.count++;
        if (tally.examples.size() < (topic.needsAction() ? CASES : EXAMPLES)) {
            tally.examples.add(example);
        }
        listener.accept(topic, example);
    }

    /** Takes back one case, as of a work that was created and then merged into another. */
    public synchronized void retract(Topic topic, String what) {
        topics.getOrDefault(topic, new HashMap<>())
                .computeIfPresent(what, (key, tally) -> --tally.count == 0 ? null : tally);
    }

    public synchronized long records(Disposition disposition) {
        return records.getOrDefault(disposition, 0L);
    }

    public synchronized long read() {
        return records.values().stream().mapToLong(Long::longValue).sum();
    }

    /** The source records that changed the catalog: new, updated and deleted ones. */
    public synchronized long imported() {
        return records(Disposition.NEW) + records(Disposition.UPDATED) + records(Disposition.DELETED);
    }

    /** How many records each file gave. */
    public synchronized Map<String, Long> files() {
        return new LinkedHashMap<>(files);
    }

    /** The most frequent first. */
    public synchronized List<Finding> findings(Topic topic) {
        return topics.getOrDefault(topic, Map.of()).entrySet().stream()
                .map(entry ->
                        new Finding(entry.getKey(), entry.getValue().count, List.copyOf(entry.getValue().examples)))
                .sorted(Comparator.comparingLong(Finding::count).reversed().thenComparing(Finding::what))
                .toList();
    }

    public synchronized long cases(Topic topic) {
        return findings(topic).stream().mapToLong(Finding::count).sum();
    }
}
