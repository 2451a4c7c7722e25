package org.partita.identify.group.name;

/**
 * What comparing two descriptions shows.
 *
 * @param reason in words for a cataloguer. It is empty when the pair is not worth a cataloguer's time
 */
record Verdict(Grade grade, String reason) {
    static final Verdict UNRELATED = new Verdict(Grade.UNRELATED, "");
    static final Verdict RIVAL = new Verdict(Grade.RIVAL, "");
    static final Verdict CONFLICT = new Verdict(Grade.CONFLICT, "");

    /** From worst to best. */
    enum Grade {
        /** They cannot be one. */
        CONFLICT,
        /** They have different names, and only an authority file can show them to be one. */
        RIVAL,
        UNRELATED,
        /** A cataloguer should look. */
        DOUBTFUL,
        /** A surname, alone or with one initial, of someone who does the same work. */
        SLIGHT,
        /** One says less than the other, or says it in other words. */
        FAIR,
        GOOD,
        STRONG,
        /** They say the same in the same words. */
        IDENTICAL,
        /** An authority file says that they are one. */
        CERTAIN
    }

    static Verdict doubtful(String reason) {
        return new Verdict(Grade.DOUBTFUL, reason);
    }

    boolean isSure() {
        return grade.compareTo(Grade.DOUBTFUL) > 0;
    }

    boolean isAgainst() {
        return grade.compareTo(Grade.UNRELATED) < 0;
    }

    /** This verdict, or the other if that is better. */
    Verdict or(Verdict other) {
        return other.grade.compareTo(grade) > 0 ? other : this;
    }
}
