package org.partita.marc.read;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * A character encoding of MARC records.
 *
 * @param charset empty for MARC-8 and ISO 5426, which Java lacks
 */
public record Encoding(String label, Optional<Charset> charset) {
    static final Encoding UTF_8 = of(StandardCharsets.UTF_8);
    static final Encoding MARC_8 = new Encoding("MARC-8", Optional.empty());
    static final Encoding ISO_5426 = new Encoding("ISO 5426", Optional.empty());

    private static final String ASCII = "=LDR <a{$\u001F";

    /**
     * The encoding of a name such as {@code windows-1250}, {@code cp1251} or {@code MARC-8}.
     *
     * @throws IllegalArgumentException when there is none that MARC could be in
     */
    public static Encoding named(String name) {
        String plain = name.strip();
        if (plain.matches("(?i)marc-?8|ansel")) {
            return MARC_8;
        } else if (plain.matches("(?i)iso[- _]?5426")) {
            return ISO_5426;
        }
        if (!plain.matches("[A-Za-z0-9][\\w.:-]*") || !Charset.isSupported(plain)) {
            throw new IllegalArgumentException("there is no encoding called " + Text.quote(name)
                    + ". Try windows-1250, windows-1251, ISO-8859-2, UTF-8, MARC-8 or ISO-5426");
        }
        Charset charset = Charset.forName(plain);
        if (!new String(ASCII.getBytes(StandardCharsets.US_ASCII), charset).equals(ASCII)) {
            throw new IllegalArgumentException(plain
                    + " cannot be named, since it is no extension of ASCII. UTF-16 and UTF-32 are known by themselves");
        }
        return of(charset);
    }

    static Encoding of(Charset charset) {
        return new Encoding(charset.name().replace("windows", "Windows"), Optional.of(charset));
    }

    @Override
    public String toString() {
        return label;
    }
}
