package org.partita.sparql.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;

/** One call of REGEX or REPLACE. A library's own cannot be stopped, and a pattern can backtrack for years. */
final class RegularExpressions {
    private static final Pattern REPLACEMENT_PART = Pattern.compile("\\\\([\\\\$])|\\$(\\d+)|[\\\\$]");

    private final Meter meter;
    private final List<Expr> arguments;
    private Pattern pattern = Pattern.compile("");
    private String source = "";
    private String flags = "";

    RegularExpressions(Meter meter, List<Expr> arguments) {
        this.meter = meter;
        this.arguments = arguments;
    }

    NodeValue matches(Binding row, FunctionEnv environment) {
        List<NodeValue> values = values(row, environment);
        return NodeValue.booleanReturn(matcher(values, 2).find());
    }

    NodeValue replace(Binding row, FunctionEnv environment) {
        List<NodeValue> values = values(row, environment);
        String text = values.get(0).getString();
        String replacement = values.get(2).getString();
        Matcher matcher = matcher(values, 3);
        StringBuilder result = new StringBuilder();
        int copied = 0;
        while (matcher.find()) {
            result.append(text, copied, matcher.start());
            result.append(flags.contains("q") ? replacement : expand(replacement, matcher));
            copied = matcher.end();
            if (result.length() > Expressions.MAX_TEXT_LENGTH) {
                throw meter.outOfMemory();
            }
        }
        String replaced = result.append(text, copied, text.length()).toString();
        return values.get(0).isLangString()
                ? NodeValue.makeLangString(replaced, values.get(0).getLang())
                : NodeValue.makeString(replaced);
    }

    private static String expand(String replacement, Matcher match) {
        return REPLACEMENT_PART.matcher(replacement).replaceAll(part -> {
            if (part.group(1) == null && part.group(2) == null) {
                throw new ExprEvalException("Not a valid replacement: " + replacement);
            }
            return Matcher.quoteReplacement(part.group(1) != null ? part.group(1) : group(part.group(2), match));
        });
    }

    /** As in XPath: with fewer than twelve groups, $12 is group 1 and a "2", and a group that there is not is empty. */
    private static String group(String digits, Matcher match) {
        int length =
                Math.min(digits.length(), Integer.toString(match.groupCount()).length());
        if (length > 1 && Integer.parseInt(digits.substring(0, length)) > match.groupCount()) {
            length--;
        }
        int number = Integer.parseInt(digits.substring(0, length));
        String group = number <= match.groupCount() ? match.group(number) : null;
        return Objects.requireNonNullElse(group, "") + digits.substring(length);
    }

    private Matcher matcher(List<NodeValue> values, int flagsPosition) {
        String wanted = values.get(1).getString();
        String wantedFlags =
                values.size() > flagsPosition ? values.get(flagsPosition).getString() : "";
        if (!wanted.equals(source) || !wantedFlags.equals(flags)) {
            pattern = XPathRegex.compile(wanted, wantedFlags);
            source = wanted;
            flags = wantedFlags;
        }
        return pattern.matcher(new Metered(values.get(0).getString(), meter));
    }

    /** Only the text may have a language. */
    private List<NodeValue> values(Binding row, FunctionEnv environment) {
        List<NodeValue> values = new ArrayList<>(arguments.size());
        for (Expr argument : arguments) {
            NodeValue value = argument.eval(row, environment);
            if (!value.isString() && !(values.isEmpty() && value.isLangString())) {
                throw new ExprEvalException("REGEX and REPLACE take strings");
            }
            values.add(value);
        }
        return values;
    }

    private record Metered(String text, Meter meter) implements CharSequence {
        @Override
        public char charAt(int index) {
            meter.spend(1);
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
