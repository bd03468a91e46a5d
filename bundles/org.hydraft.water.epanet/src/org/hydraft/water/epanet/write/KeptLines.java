package org.hydraft.water.epanet.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.hydraft.water.model.network.ControlRule;
import org.hydraft.water.model.network.Curve;
import org.hydraft.water.model.network.InpLine;
import org.hydraft.water.model.network.TimePattern;
import org.hydraft.water.model.network.WaterNode;

/** The lines that hydraulics does not use, with the ids in them brought up to date. */
final class KeptLines {
    private static final Pattern FIELD = Pattern.compile("\"[^\"]*\"|[^\\s]+");

    /** A line that names an element: what stands before the id, and what kind of id it is. */
    private record Mention(String section, Pattern before, NameSpace names) {}

    private final List<Mention> mentions = new ArrayList<>();
    private final Map<String, List<String>> bySection = new LinkedHashMap<>();

    /** Gives all elements ids that EPANET can hold. */
    KeptLines(Export export) {
        NameSpace nodes = new NameSpace(export, export.rows(WaterNode.class));
        NameSpace links = new NameSpace(export, export.links());
        NameSpace patterns = new NameSpace(export, export.rows(TimePattern.class));
        NameSpace curves = new NameSpace(export, export.rows(Curve.class));
        new NameSpace(export, export.rows(ControlRule.class));
        mention("QUALITY MIXING SOURCES", "", nodes);
        mention("SOURCES", "\\S+( [A-Z]+)? [-+.\\dE]+ ", patterns);
        mention("TAGS", "NODE ", nodes);
        mention("TAGS", "LINK ", links);
        mention("REACTIONS", "(BULK|WALL) ", links);
        mention("REACTIONS", "TANK ", nodes);
        mention("ENERGY", "PUMP ", links);
        mention("ENERGY", "(GLOB\\S*|PUMP \\S+) PATT\\S* ", patterns);
        mention("ENERGY", "PUMP \\S+ EFFI\\S* ", curves);
        mention("OPTIONS", "QUAL\\S* TRACE ", nodes);
        mention("REPORT", "NODE\\S* .*", nodes);
        mention("REPORT", "LINK\\S* .*", links);
        List<String> dropped = new ArrayList<>();
        for (InpLine line : export.rows(InpLine.class)) {
            String section = Objects.requireNonNullElse(line.getSection(), "").toUpperCase(Locale.ROOT);
            String text = Objects.requireNonNullElse(line.getText(), "");
            updated(section, text)
                    .ifPresentOrElse(
                            bySection.computeIfAbsent(section, key -> new ArrayList<>())::add,
                            () -> dropped.add("[" + section + "] " + text));
        }
        export.warnOf("dropped", dropped);
    }

    private void mention(String sections, String before, NameSpace names) {
        for (String section : sections.split(" ")) {
            mentions.add(new Mention(section, Pattern.compile(before, Pattern.CASE_INSENSITIVE), names));
        }
    }

    /** Empty if it names something that is not there, for which EPANET would refuse the file. */
    private Optional<String> updated(String section, String text) {
        List<Mention> possible = mentions.stream()
                .filter(mention -> mention.section.equals(section))
                .toList();
        if (possible.isEmpty()) {
            return Optional.of(text);
        }
        String[] dataAndComment = text.split(";", 2);
        StringBuilder line = new StringBuilder();
        for (String field : FIELD.matcher(dataAndComment[0])
                .results()
                .map(MatchResult::group)
                .toList()) {
            Optional<String> written = possible.stream()
                    .filter(mention -> mention.before.matcher(line).matches() && !field.matches("(?i)ALL|NONE|\\*"))
                    .findFirst()
                    .map(mention -> mention.names.find(field.replace("\"", "")))
                    .orElse(Optional.of(field));
            if (written.isEmpty()) {
                return written;
            }
            line.append(written.get()).append(' ');
        }
        return Optional.of(
                dataAndComment.length > 1
                        ? line + ";" + dataAndComment[1]
                        : line.toString().strip());
    }

    /** They are then no longer among {@link #sections()}. */
    List<String> take(String section) {
        return bySection.containsKey(section) ? bySection.remove(section) : List.of();
    }

    List<String> sections() {
        return List.copyOf(bySection.keySet());
    }
}
