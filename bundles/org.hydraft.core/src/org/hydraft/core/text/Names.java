package org.hydraft.core.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The names of tables, columns and settings. */
public final class Names {
    private static final Pattern CAPITAL = Pattern.compile("(?<=.)\\p{Lu}");

    private Names() {}

    /** The column of a Java name: {@code flowLps} is {@code flow_lps}, and {@code caseId} is {@code case}. */
    public static String columnOf(String javaName) {
        return javaName.equals("caseId")
                ? "case"
                : CAPITAL.matcher(javaName).replaceAll("_$0").toLowerCase(Locale.ROOT);
    }

    /** The known name that was most likely meant, if one is near enough to be a slip. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        String wanted = typed.toLowerCase(Locale.ROOT);
        int allowedEdits = Math.max(2, wanted.length() / 4);
        return known.stream()
                .filter(name ->
                        Math.abs(name.length() - wanted.length()) <= allowedEdits && edits(wanted, name) <= allowedEdits
                                || name.startsWith(wanted + "_"))
                .min(Comparator.comparingInt(name -> edits(wanted, name)));
    }

    /** Levenshtein's distance. */
    private static int edits(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
