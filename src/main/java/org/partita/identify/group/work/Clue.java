package org.partita.identify.group.work;

import com.google.common.collect.ImmutableSet;
import java.util.Set;
import org.partita.identify.group.Key;

/**
 * Something that the mentions of one work share.
 *
 * @param value what must be equal
 * @param shown the same for a cataloguer, or empty where the kind says it all
 */
record Clue(Kind kind, String value, String shown) {
    /** What becomes of the mentions that share a clue when some of them conflict. */
    enum Policy {
        /** One that fits several sides joins the side with far more evidence. */
        MAJORITY,
        /** One that fits several sides joins none. */
        CAUTIOUS,
        /** None are joined, as the clue is then shown to fit several works. */
        UNANIMOUS,
        /** It never joins, and leaves a suggestion. */
        SUGGEST
    }

    /** From the best evidence to the least, each with the differences that outweigh it. */
    enum Kind {
        IDENTIFIER("same authority identifier", Policy.MAJORITY, Aspect.STRONG),
        AUTHORISED("the authorised title", Policy.MAJORITY, Aspect.STRONG),
        STANDARD("a standard of the repertoire", Policy.MAJORITY, ImmutableSet.of()),
        THEMATIC("same thematic number", Policy.MAJORITY, Aspect.STRONG),
        WHOLE_OPUS("same opus number", Policy.MAJORITY, Aspect.OF_WHOLE_OPUS),
        OPUS_MEMBER("same opus number", Policy.MAJORITY, Aspect.OF_OPUS),
        OPUS_AND_KEY("same opus number and key", Policy.CAUTIOUS, Aspect.OF_OPUS),
        NAME("same title", Policy.MAJORITY, Aspect.ALL),
        OPUS_AND_FORM("same opus number and form", Policy.CAUTIOUS, Aspect.OF_SET),
        NICKNAME("same form and nickname", Policy.CAUTIOUS, Aspect.ALL),
        SERIAL("same form and number", Policy.CAUTIOUS, Aspect.ALL),
        RARE_FORM("same title, which a composer seldom uses twice", Policy.CAUTIOUS, Aspect.ALL),
        SCORING("same form, medium and key", Policy.UNANIMOUS, Aspect.ALL),
        ONLY_ONE("same form and medium", Policy.UNANIMOUS, Aspect.ALL),
        LIKE_SERIAL("same form and number, but nothing more is said", Policy.SUGGEST, Aspect.ALL),
        LIKE_SCORING("same form, medium and key, but no number", Policy.SUGGEST, Aspect.ALL),
        ANONYMOUS("same uniform title, but no composer is named", Policy.SUGGEST, Aspect.ALL);

        private final String reason;
        private final Policy policy;
        private final ImmutableSet<Aspect> outweighedBy;

        Kind(String reason, Policy policy, ImmutableSet<Aspect> outweighedBy) {
            this.reason = reason;
            this.policy = policy;
            this.outweighedBy = outweighedBy;
        }

        String reason() {
            return reason;
        }

        Policy policy() {
            return policy;
        }

        Set<Aspect> outweighedBy() {
            return outweighedBy;
        }
    }

    static Clue of(Kind kind, Object... parts) {
        return new Clue(kind, Key.key("", parts), "");
    }

    Clue showing(Object text) {
        return new Clue(kind, value, text.toString());
    }

    /** The clue as it holds for one composer. */
    Clue under(String composer) {
        return new Clue(kind, composer + " " + value, shown);
    }

    String reason() {
        return (kind.reason + " " + shown).strip();
    }

    /** A doubt's particulars come after a colon, so that the queue can be filtered by what is before it. */
    String doubt(String objection) {
        return kind.reason + (objection.isEmpty() ? "" : ", but " + objection) + (shown.isEmpty() ? "" : ": " + shown);
    }
}
