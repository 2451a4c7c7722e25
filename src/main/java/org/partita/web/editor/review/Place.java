package org.partita.web.editor.review;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.partita.editing.review.QueueFilter;
import org.partita.model.Internal;
import org.partita.model.RecordId;
import org.partita.model.RecordType;
import org.partita.web.http.HttpProblem;
import org.springframework.http.HttpStatus;

/**
 * Where a cataloguer is working. Each form carries it, so that a decision leads back there.
 *
 * @param offset how many clusters of the queue come before, or empty outside the queue
 * @param list the path of the results or the composer's page on which records were ticked, or empty
 */
@Internal
public record Place(QueueFilter filter, Optional<Integer> offset, String list) {
    static final String QUEUE = "/edit/suggestions";
    static final String DECISIONS = "/edit/decisions";

    private static final int LONGEST_FILTER = 300;

    static Place of(HttpServletRequest request) {
        String kind = parameter(request, "kind");
        String words = parameter(request, "q");
        String reason = parameter(request, "reason");
        String offset = parameter(request, "offset");
        String list = parameter(request, "list");
        if (!kind.matches("|work|contributor")) {
            throw new HttpProblem(HttpStatus.BAD_REQUEST, "The kind of record is work or contributor.");
        } else if (words.length() > LONGEST_FILTER || reason.length() > LONGEST_FILTER) {
            throw new HttpProblem(HttpStatus.BAD_REQUEST, "A filter has at most " + LONGEST_FILTER + " characters.");
        }
        return new Place(
                new QueueFilter(RecordType.ofPath(kind), reason, words),
                offset.isEmpty() ? Optional.empty() : Optional.of(Math.max(0, number(offset))),
                // It becomes a link, which must stay on this site.
                list.matches("/(search|contributor/|work/).*") ? list : "");
    }

    public Place at(int other) {
        return new Place(filter, Optional.of(other), list);
    }

    public String kind() {
        return filter.type().map(RecordType::path).orElse("");
    }

    /** The parameters that {@link #of} reads. */
    public Map<String, String> fields() {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("kind", kind());
        fields.put("reason", filter.reason());
        fields.put("q", filter.words());
        fields.put("offset", offset.map(String::valueOf).orElse(""));
        fields.put("list", list);
        fields.values().removeIf(String::isEmpty);
        return fields;
    }

    public String address() {
        return address(fields());
    }

    /** Its address after something has been done. The queue then begins with the record's cluster, if it has one. */
    String after(Done done, Optional<RecordId> record) {
        Map<String, String> fields = fields();
        fields.put("done", done.name());
        record.filter(id -> offset.isPresent()).ifPresent(id -> fields.put("at", id.toString()));
        return address(fields);
    }

    private String address(Map<String, String> fields) {
        return (offset.isPresent() ? QUEUE : DECISIONS)
                + fields.entrySet().stream()
                        .map(field ->
                                field.getKey() + "=" + URLEncoder.encode(field.getValue(), StandardCharsets.UTF_8))
                        .collect(Collectors.joining("&", "?", ""));
    }

    private static int number(String offset) {
        try {
            return Integer.parseInt(offset);
        } catch (NumberFormatException e) {
            throw new HttpProblem(HttpStatus.BAD_REQUEST, "The parameter offset cannot be read.");
        }
    }

    private static String parameter(HttpServletRequest request, String name) {
        return Objects.requireNonNullElse(request.getParameter(name), "").strip();
    }
}
