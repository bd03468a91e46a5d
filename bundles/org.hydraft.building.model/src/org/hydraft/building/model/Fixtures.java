package org.hydraft.building.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydraft.building.model.norms.Fixture;
import org.hydraft.building.model.systems.PlumbingNode;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/** The cell that lists the fixtures of a node: {@code wc*3 basin}. */
public final class Fixtures {
    private static final Messages TEXTS = Messages.of(Fixtures.class);
    private static final Pattern ENTRY = Pattern.compile("([^*]+)(?:\\*(\\d{1,6}))?");

    private Fixtures() {}

    /** The count of each kind, in the order of the cell. An entry that cannot be read is left out, as a fault. */
    public static Map<Fixture, Integer> at(PlumbingNode node, List<Fixture> known, List<Fault> faults) {
        Map<Fixture, Integer> counts = new LinkedHashMap<>();
        String cell = Objects.requireNonNullElse(node.getFixtures(), "").strip();
        for (String entry : cell.isEmpty()
                ? new String[0]
                : cell.replaceAll("\\s*\\*\\s*", "*").split("\\s+")) {
            Matcher parts = ENTRY.matcher(entry);
            String id = parts.matches() ? parts.group(1) : "";
            known.stream()
                    .filter(fixture -> fixture.id().equals(id))
                    .findFirst()
                    .ifPresentOrElse(
                            fixture -> counts.merge(
                                    fixture,
                                    parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2)),
                                    Integer::sum),
                            () -> faults.add(Fault.of(
                                    node,
                                    "fixtures",
                                    TEXTS.text(
                                            "badFixture",
                                            entry,
                                            known.stream().map(Fixture::id).toList()))));
        }
        counts.values().removeIf(count -> count == 0);
        return counts;
    }

    /** A fixture of an office's own catalogue goes by its id. */
    public static Text name(String id) {
        return TEXTS.find("fixture." + id).orElse(Text.of(id));
    }
}
