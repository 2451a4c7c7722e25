package org.partita.sparql;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Small random graphs, and queries over the whole algebra. Terms and variables are few, so that they meet often, in and
 * out of each other's scope. Every query has one right answer: a slice follows a total order, and nothing is sampled.
 */
final class RandomQueries {
    private static final List<String> VARIABLES = List.of("?a", "?b", "?c", "?d");
    private static final List<String> NODES = List.of(":n1", ":n2", ":n3", ":n4");
    private static final List<String> LITERALS = List.of("1", "2", "01", "'x'", "'x'@en", "'y'");
    private static final List<String> PROPERTIES = List.of(":p", ":q", ":r");
    private static final int TRIPLES = 14;

    private final Random random;

    RandomQueries(Random random) {
        this.random = random;
    }

    /** Each term is a node of it, since the engines read the standard differently on empty paths from other terms. */
    String graph() {
        return Stream.concat(NODES.stream(), LITERALS.stream())
                        .map(term -> ":n1 :all " + term + " .")
                        .collect(Collectors.joining(" "))
                + IntStream.range(0, TRIPLES)
                        .mapToObj(i -> any(NODES) + " " + any(PROPERTIES) + " "
                                + (chance(70) ? any(NODES) : any(LITERALS)) + " .")
                        .collect(Collectors.joining(" "));
    }

    String query() {
        return chance(60) ? "SELECT * " + group(2) : select(2);
    }

    private String select(int depth) {
        List<String> variables = shuffled();
        String one = variables.get(0);
        String two = variables.get(1);
        String body = group(depth);
        String made = "?made" + random.nextInt(1_000_000);
        String values = chance(10) ? " " + values() : "";
        return switch (random.nextInt(6)) {
            case 0 -> "SELECT DISTINCT * " + body + values;
            case 1 -> "SELECT " + (chance(50) ? "DISTINCT " : "") + one + " " + two + " " + body + values;
            case 2 ->
                "SELECT " + (chance(50) ? "DISTINCT " : "") + one + " " + two + " " + body + " ORDER BY DESC(" + one
                        + ") " + two + " LIMIT " + random.nextInt(5) + " OFFSET " + random.nextInt(2);
            case 3 -> "SELECT (" + aggregate() + " AS " + made + ") " + body;
            case 4 ->
                "SELECT " + one + " (" + aggregate() + " AS " + made + ") " + body + " GROUP BY " + one
                        + (chance(50)
                                ? " HAVING (COUNT(*) < 4) (" + one + " = " + term() + " || isIRI(" + one + "))"
                                : "");
            default -> "SELECT " + one + " (" + value() + " AS " + made + ") " + body;
        };
    }

    private String aggregate() {
        String variable = any(VARIABLES);
        return any(List.of(
                "COUNT(*)",
                "COUNT(" + variable + ")",
                "COUNT(DISTINCT " + variable + ")",
                "SUM(IF(BOUND(" + variable + "), 2, 1))",
                "MIN(COALESCE(STR(" + variable + "), ''))",
                "MAX(COALESCE(STR(" + variable + "), ''))"));
    }

    private String group(int depth) {
        StringBuilder group = new StringBuilder();
        for (int members = 1 + random.nextInt(3); members > 0; members--) {
            group.append(member(depth, group.toString())).append(' ');
        }
        return "{ " + group + (chance(30) ? "FILTER(" + test(depth) + ") " : "") + "}";
    }

    private String member(int depth, String before) {
        int kind = random.nextInt(depth > 0 ? 14 : 7);
        if (before.isEmpty() && chance(50)) {
            return triple();
        }
        return switch (kind) {
            case 0, 1, 2 -> triple();
            case 3 -> "{ " + subject() + " " + path(2) + " " + object() + " }";
            case 4 -> values();
            case 5 ->
                shuffled().stream()
                        .filter(variable -> !before.contains(variable) && !before.contains("*"))
                        .findFirst()
                        .map(variable -> "BIND(" + value() + " AS " + variable + ")")
                        .orElseGet(this::triple);
            case 6 -> "FILTER(" + test(depth) + ")";
            case 7, 8 -> "OPTIONAL " + group(depth - 1);
            case 9 -> "MINUS " + group(depth - 1);
            case 10 -> group(depth - 1) + " UNION " + group(depth - 1);
            case 11 -> group(depth - 1);
            default -> "{ " + select(depth - 1) + " }";
        };
    }

    private String triple() {
        return subject() + " " + (chance(8) ? "?property" : any(PROPERTIES)) + " " + (chance(5) ? "[]" : object())
                + " .";
    }

    private String path(int depth) {
        if (depth == 0) {
            return chance(85)
                    ? any(PROPERTIES)
                    : any(List.of("!:all", "!(:p|:all)", "!(^:q|^:all)", "!(:all|^:all|^:r)"));
        }
        return switch (random.nextInt(7)) {
            case 0 -> "(" + path(depth - 1) + "/" + path(depth - 1) + ")";
            case 1 -> "(" + path(depth - 1) + "|" + path(depth - 1) + ")";
            case 2 -> "(^" + path(depth - 1) + ")";
            case 3 -> path(0);
            default -> "(" + path(depth - 1) + any(List.of("*", "+", "?")) + ")";
        };
    }

    private String values() {
        List<String> variables = shuffled();
        return "VALUES (" + variables.get(0) + " " + variables.get(1) + ") { "
                + IntStream.range(0, chance(5) ? 0 : 1 + random.nextInt(3))
                        .mapToObj(i ->
                                "(" + (chance(20) ? "UNDEF" : term()) + " " + (chance(50) ? "UNDEF" : term()) + ")")
                        .collect(Collectors.joining(" "))
                + " }";
    }

    private String test(int depth) {
        String variable = any(VARIABLES);
        return switch (random.nextInt(depth > 0 ? 14 : 8)) {
            case 0 -> variable + " = " + term();
            case 1 -> variable + any(List.of(" = ", " != ", " < ")) + any(VARIABLES);
            case 2 -> "sameTerm(" + variable + ", " + object() + ")";
            case 3 -> "BOUND(" + variable + ")";
            case 4 -> "!BOUND(" + variable + ")";
            case 5 -> any(List.of("isIRI(", "isLiteral(", "isNumeric(")) + variable + ")";
            case 6 -> variable + any(List.of(" IN (", " NOT IN (")) + term() + ", " + term() + ")";
            case 7 -> variable + " = " + term() + " || " + (chance(70) ? variable : any(VARIABLES)) + " = " + term();
            case 8 -> "(" + test(depth - 1) + ") && (" + test(depth - 1) + ")";
            case 9, 10 -> "(" + test(depth - 1) + ") || (" + test(depth - 1) + ")";
            case 11 -> "!(" + test(depth - 1) + ")";
            default -> (chance(50) ? "NOT " : "") + "EXISTS " + tested(depth - 1);
        };
    }

    /**
     * Jena gives the tested row only to the leftmost operand of a join, so filters stand only where it reaches. {@link
     * AlgebraTest} has the other places.
     */
    private String tested(int depth) {
        String start =
                chance(25) ? "{ " + triple() + " FILTER(" + test(depth) + ") } UNION { " + triple() + " }" : triple();
        String more = any(List.of(
                "",
                triple(),
                "OPTIONAL { " + triple() + " }",
                "{ " + subject() + " " + path(1) + " " + object() + " }"));
        return "{ " + start + " " + more + (chance(60) ? " FILTER(" + test(depth) + ")" : "") + " }";
    }

    private String value() {
        String variable = any(VARIABLES);
        return any(List.of(
                term(),
                variable,
                variable + " + 1",
                "STR(" + variable + ")",
                "COALESCE(" + variable + ", " + term() + ")",
                "IF(" + test(1) + ", " + object() + ", 1/0)"));
    }

    private String subject() {
        return chance(85) ? any(VARIABLES) : any(NODES);
    }

    private String object() {
        return chance(85) ? any(VARIABLES) : term();
    }

    private String term() {
        return chance(65) ? any(NODES) : any(LITERALS);
    }

    private List<String> shuffled() {
        List<String> variables = new ArrayList<>(VARIABLES);
        Collections.shuffle(variables, random);
        return variables;
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }
}
