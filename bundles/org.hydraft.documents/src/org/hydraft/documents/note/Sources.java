package org.hydraft.documents.note;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;

/** The norms and books that the note cites, numbered in the order of their first use. */
final class Sources {
    private final Map<String, String> titleByKey = new LinkedHashMap<>();
    private final Language language;

    Sources(Language language) {
        this.language = language;
    }

    /** Turns "Norm, 2.2; Book, table 3" into "[1, 2.2; 2, table 3]". Empty for an empty clause. */
    String cite(Text clause) {
        if (clause.in(language).isBlank()) {
            return "";
        }
        String[] shown = clause.in(language).split("; ");
        String[] english = clause.in(Language.EN).split("; ");
        StringJoiner citation = new StringJoiner("; ", "[", "]");
        for (int i = 0; i < shown.length; i++) {
            String title = titleOf(shown[i]);
            String key =
                    (english.length == shown.length ? titleOf(english[i]) : title).replaceAll("[^\\p{L}\\p{N}]", "");
            titleByKey.putIfAbsent(key, title);
            citation.add(List.copyOf(titleByKey.keySet()).indexOf(key) + 1 + shown[i].substring(title.length()));
        }
        return citation.toString().replaceAll("(?<!;) ", "\u00a0");
    }

    private static String titleOf(String clause) {
        return clause.split(", ", 2)[0];
    }

    /** By its full title where a field knows it. */
    List<String> entries(Vocabulary words) {
        List<String> entries = new ArrayList<>();
        titleByKey.forEach((key, title) -> entries.add(entries.size() + 1 + ".\t"
                + Vocabulary.ended(words.find("source." + key).orElse(title), ".")));
        return entries;
    }
}
