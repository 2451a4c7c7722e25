package org.partita.sparql.expression;

import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.jena.sparql.expr.E_DateTimeDay;
import org.apache.jena.sparql.expr.E_DateTimeHours;
import org.apache.jena.sparql.expr.E_DateTimeMinutes;
import org.apache.jena.sparql.expr.E_DateTimeMonth;
import org.apache.jena.sparql.expr.E_DateTimeSeconds;
import org.apache.jena.sparql.expr.E_DateTimeTimezone;
import org.apache.jena.sparql.expr.E_DateTimeYear;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_NumAbs;
import org.apache.jena.sparql.expr.E_NumCeiling;
import org.apache.jena.sparql.expr.E_NumFloor;
import org.apache.jena.sparql.expr.E_NumRound;
import org.apache.jena.sparql.expr.E_StrAfter;
import org.apache.jena.sparql.expr.E_StrBefore;
import org.apache.jena.sparql.expr.E_StrConcat;
import org.apache.jena.sparql.expr.E_StrContains;
import org.apache.jena.sparql.expr.E_StrEncodeForURI;
import org.apache.jena.sparql.expr.E_StrEndsWith;
import org.apache.jena.sparql.expr.E_StrLength;
import org.apache.jena.sparql.expr.E_StrLowerCase;
import org.apache.jena.sparql.expr.E_StrReplace;
import org.apache.jena.sparql.expr.E_StrStartsWith;
import org.apache.jena.sparql.expr.E_StrSubstring;
import org.apache.jena.sparql.expr.E_StrUpperCase;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/**
 * The functions that a query may call by IRI. Jena's own registry is not open to queries: it can load any class, sleep
 * and print.
 */
final class NamedFunctions {
    private static final String XPATH = "http://www.w3.org/2005/xpath-functions#";

    private static final Set<String> CASTS = Set.of(
            "boolean",
            "string",
            "date",
            "dateTime",
            "time",
            "duration",
            "gYear",
            "gYearMonth",
            "double",
            "float",
            "decimal",
            "integer",
            "long",
            "int",
            "short",
            "byte",
            "nonNegativeInteger",
            "nonPositiveInteger",
            "negativeInteger",
            "positiveInteger",
            "unsignedLong",
            "unsignedInt",
            "unsignedShort",
            "unsignedByte");

    /** XPath's names for SPARQL's own functions. */
    private static final Map<String, Function<Expr, Expr>> OF_ONE = Map.ofEntries(
            Map.entry("string-length", E_StrLength::new),
            Map.entry("upper-case", E_StrUpperCase::new),
            Map.entry("lower-case", E_StrLowerCase::new),
            Map.entry("encode-for-uri", E_StrEncodeForURI::new),
            Map.entry("numeric-abs", E_NumAbs::new),
            Map.entry("numeric-ceil", E_NumCeiling::new),
            Map.entry("numeric-floor", E_NumFloor::new),
            Map.entry("numeric-round", E_NumRound::new),
            Map.entry("year-from-dateTime", E_DateTimeYear::new),
            Map.entry("month-from-dateTime", E_DateTimeMonth::new),
            Map.entry("day-from-dateTime", E_DateTimeDay::new),
            Map.entry("hours-from-dateTime", E_DateTimeHours::new),
            Map.entry("minutes-from-dateTime", E_DateTimeMinutes::new),
            Map.entry("seconds-from-dateTime", E_DateTimeSeconds::new),
            Map.entry("timezone-from-dateTime", E_DateTimeTimezone::new));

    private static final Map<String, BiFunction<Expr, Expr, Expr>> OF_TWO = Map.of(
            "contains", E_StrContains::new,
            "starts-with", E_StrStartsWith::new,
            "ends-with", E_StrEndsWith::new,
            "substring-before", E_StrBefore::new,
            "substring-after", E_StrAfter::new);

    private NamedFunctions() {}

    /** The call itself if it is a cast, or else the SPARQL function that it stands for. */
    static Expr resolve(E_Function call) {
        String iri = call.getFunctionIRI();
        int count = call.numArgs();
        if (count == 1 && iri.startsWith(XSD.NAMESPACE) && CASTS.contains(iri.substring(XSD.NAMESPACE.length()))) {
            return call;
        }
        String name = iri.startsWith(XPATH) ? iri.substring(XPATH.length()) : "";
        if (count == 1 && OF_ONE.containsKey(name)) {
            return OF_ONE.get(name).apply(call.getArg(1));
        }
        if (count == 2 && OF_TWO.containsKey(name)) {
            return OF_TWO.get(name).apply(call.getArg(1), call.getArg(2));
        }
        if (name.equals("concat")) {
            return new E_StrConcat(new ExprList(call.getArgs()));
        }
        if (name.equals("substring") && (count == 2 || count == 3)) {
            return new E_StrSubstring(call.getArg(1), call.getArg(2), call.getArg(3));
        }
        if (name.equals("replace") && (count == 3 || count == 4)) {
            return new E_StrReplace(call.getArg(1), call.getArg(2), call.getArg(3), call.getArg(4));
        }
        throw new UnsupportedQueryException(
                "There is no function <" + iri + "> of " + count + (count == 1 ? " argument." : " arguments."));
    }
}
