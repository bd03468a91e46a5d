package org.hydraft.water.epanet.read;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hydraft.core.table.Encodings;

/** The text of a file, parted into its sections, which may come in any order and may repeat. */
final class Sections {
    static final List<String> USED = List.of(
            "JUNCTIONS",
            "RESERVOIRS",
            "TANKS",
            "PIPES",
            "PUMPS",
            "VALVES",
            "DEMANDS",
            "STATUS",
            "PATTERNS",
            "CURVES",
            "EMITTERS",
            "LEAKAGE",
            "CONTROLS",
            "RULES",
            "TIMES",
            "OPTIONS",
            "COORDINATES",
            "VERTICES");

    final Map<String, List<Line>> lines = new LinkedHashMap<>();

    /** The number of the line of each section's first heading. */
    final Map<String, Integer> headings = new HashMap<>();

    Sections(byte[] bytes) {
        String text = Encodings.decode(bytes, Charset.forName(isCyrillic(bytes) ? "windows-1251" : "windows-1252"));
        // What stands before the first heading is skipped, as in EPANET.
        List<Line> section = new ArrayList<>();
        int number = 0;
        for (String each : text.lines().toList()) {
            Line line = Line.of(++number, blanked(each));
            if (line.is(0, "[") && line.text().strip().startsWith("[")) {
                String name = nameOf(line);
                if (name.equals("END")) {
                    break;
                }
                headings.putIfAbsent(name, number);
                section = lines.computeIfAbsent(name, key -> new ArrayList<>());
            } else if (line.size() > 0 || !line.comment().isEmpty()) {
                section.add(line);
            }
        }
    }

    /** Cyrillic letters come in runs; accented Latin ones stand alone. */
    private static boolean isCyrillic(byte[] bytes) {
        int balance = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] < 0) {
                balance += i > 0 && bytes[i - 1] < 0 || i + 1 < bytes.length && bytes[i + 1] < 0 ? 1 : -1;
            }
        }
        return balance > 0;
    }

    /** Tabs, control characters and no-break spaces all count as blanks. */
    private static String blanked(String line) {
        char[] letters = line.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            char letter = letters[i];
            if (letter < ' '
                    || letter > '~'
                            && (Character.isSpaceChar(letter)
                                    || Character.getType(letter) == Character.FORMAT
                                    || letter >= '\ufffe')) {
                letters[i] = ' ';
            }
        }
        return new String(letters);
    }

    private static String nameOf(Line heading) {
        String name = String.join(" ", heading.fields())
                .substring(1)
                .replaceFirst("].*", "")
                .strip()
                .toUpperCase(Locale.ROOT);
        return Stream.concat(USED.stream(), KeptSections.KNOWN.stream())
                .filter(known -> name.length() >= 4 && known.startsWith(name))
                .findFirst()
                .orElse(name.isEmpty() ? "?" : name);
    }

    /** Those that have fields. */
    List<Line> of(String section) {
        return lines.getOrDefault(section, List.of()).stream()
                .filter(line -> line.size() > 0)
                .toList();
    }
}
