package org.hydraft.water.epanet.write;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.hydraft.model.project.Element;

/** The ids of one kind of element, as EPANET can hold them: at most 31 bytes, with no blank, quote or semicolon. */
final class NameSpace {
    private static final int MOST_BYTES = 31;
    private static final Pattern FORBIDDEN = Pattern.compile("[\\s\\h;\"]|^\\[|^\\*$");

    private final Map<String, String> newIds = new HashMap<>();

    /** Renames the rows. */
    NameSpace(Export export, List<? extends Element> rows) {
        Set<String> taken = new HashSet<>(Export.idsOf(rows));
        List<String> changes = new ArrayList<>();
        for (Element row : rows) {
            String old = row.getId();
            String plain = FORBIDDEN.matcher(old).replaceAll("_");
            String id = cut(plain, MOST_BYTES);
            if (!id.equals(old)) {
                for (int copy = 2; !taken.add(id); copy++) {
                    id = cut(plain, MOST_BYTES - ("~" + copy).length()) + "~" + copy;
                }
                changes.add("“" + old + "” → " + id);
                row.setId(id);
            }
            newIds.put(old, id);
        }
        export.warnOf("renamed", changes);
    }

    /** Empty if there is no such element. */
    Optional<String> find(String oldId) {
        return newIds.containsKey(oldId) ? Optional.of(newIds.get(oldId)) : Optional.empty();
    }

    /** To whole characters. */
    static String cut(String text, int mostBytes) {
        String kept = text.substring(0, Math.min(text.length(), mostBytes));
        while (kept.getBytes(StandardCharsets.UTF_8).length > mostBytes) {
            kept = kept.substring(0, kept.offsetByCodePoints(kept.length(), -1));
        }
        return kept;
    }
}
