package org.hydraft.core.text;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** Compares words as a reader sees them: whatever their case, and whether a letter is Latin or its Cyrillic twin. */
public final class Spelling {
    private static final String TWINS = "АВСЕНІКМОРТХУ×–—−‑,’ʼ`";
    private static final String PLAIN = "ABCEHIKMOPTXYX----.'''";

    private Spelling() {}

    /** Equal for marks that look the same, such as {@code К 20/30} and {@code k20/30}. Punctuation counts. */
    public static String ofMark(String text) {
        return fold(text, letter -> !Character.isWhitespace(letter));
    }

    /** Equal for headings that say the same, such as {@code Length (m)} and {@code length_m}. */
    public static String ofHeading(String text) {
        return fold(text, letter -> Character.isLetterOrDigit(letter) || "%°№".indexOf(letter) >= 0);
    }

    private static String fold(String text, IntPredicate counts) {
        String upper = Normalizer.normalize(text, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
        StringBuilder folded = new StringBuilder(upper.length());
        for (int i = 0; i < upper.length(); i++) {
            int twin = TWINS.indexOf(upper.charAt(i));
            char letter = twin < 0 ? upper.charAt(i) : PLAIN.charAt(twin);
            if (counts.test(letter)) {
                folded.append(letter);
            }
        }
        return folded.toString();
    }

    /** The one choice that is typed, by its own spelling or by its label in any language. */
    public static Optional<String> among(String typed, Collection<String> choices, Function<String, Text> labels) {
        if (choices.contains(typed)) {
            return Optional.of(typed);
        }
        String mark = ofMark(typed);
        List<String> found =
                choices.stream().filter(choice -> ofMark(choice).equals(mark)).toList();
        if (found.isEmpty()) {
            found = choices.stream()
                    .filter(choice -> Arrays.stream(Language.values())
                            .anyMatch(language ->
                                    ofMark(labels.apply(choice).in(language)).equals(mark)))
                    .toList();
        }
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }
}
