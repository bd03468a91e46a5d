package org.hydraft.water.epanet.read;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Reading;

/** Reads a whole file. */
public final class InpReader {
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern POINTED = Pattern.compile("[+-]?\\d*\\.\\d+");

    private InpReader() {}

    /** @throws Refusal with every line that cannot be taken */
    public static Reading read(String file, byte[] bytes) {
        Sections sections = new Sections(bytes);
        if (Collections.disjoint(sections.lines.keySet(), Sections.USED)) {
            throw Refusal.badInput(Fault.inFile(file, 0, Line.TEXTS.text("notInp")));
        }
        Draft draft = new Draft(file, sections);
        Options options = new Options(draft);
        Series series = new Series(draft);
        NodeReader nodes = new NodeReader(draft, series, options.defaultPattern());
        new LinkReader(draft, series, options.law());
        nodes.place();
        new ControlReader(draft);
        series.addUnusedCurves();
        sections.lines.forEach((section, lines) -> {
            if (!Sections.USED.contains(section)) {
                if (!KeptSections.KNOWN.contains(section)) {
                    draft.warn(sections.headings.getOrDefault(section, 0), "unknownSection", section);
                }
                lines.forEach(line -> draft.keep(section, line));
            }
        });
        Doubts.report(draft);
        warnOfThousands(draft);
        return draft.finish();
    }

    /** In a file with decimal points, {@code 1,200} may well be meant as 1200. */
    private static void warnOfThousands(Draft draft) {
        List<Line> lines = Stream.of("JUNCTIONS", "RESERVOIRS", "TANKS", "PIPES", "CURVES", "DEMANDS")
                .flatMap(section -> draft.sections.of(section).stream())
                .toList();
        List<Line> doubtful = lines.stream()
                .filter(line -> line.text().indexOf(',') >= 0 && holds(line, THOUSANDS))
                .toList();
        if (!doubtful.isEmpty() && lines.stream().anyMatch(line -> holds(line, POINTED))) {
            doubtful.forEach(
                    line -> draft.warn(line.number(), "comma", line.text().strip()));
        }
    }

    private static boolean holds(Line line, Pattern number) {
        return line.fields().stream().skip(1).anyMatch(number.asMatchPredicate());
    }
}
