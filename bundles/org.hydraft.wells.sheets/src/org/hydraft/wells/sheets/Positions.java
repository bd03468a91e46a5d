package org.hydraft.wells.sheets;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.documents.specification.Specification;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.wells.model.detail.Count;
import org.hydraft.wells.model.detail.Detailing;

/** The position number of each kind of part: that of its line in the specification. */
public final class Positions {
    private final Map<String, Integer> byMark = new HashMap<>();

    /** Parts that the specification leaves out are numbered on after its last line. */
    public Positions(GeneratorContext context) {
        List<Specification.Line> lines = Specification.of(context).lines();
        lines.stream()
                .filter(line ->
                        line.item().section().in(Language.EN).equals(section().in(Language.EN)))
                .forEach(line -> byMark.put(line.item().type().in(Language.EN), line.position()));
        int next = lines.size() + 1;
        for (Count total : context.calculation()
                .result(Detailing.KEY)
                .map(Detailing::totals)
                .orElse(List.of())) {
            if (byMark.putIfAbsent(total.part().mark(), next) == null) {
                next++;
            }
        }
    }

    /** The heading under which the specification lists the wells. */
    public static Text section() {
        return Words.say("section");
    }

    public int of(String mark) {
        return byMark.getOrDefault(mark, 0);
    }

    public List<Count> inOrder(List<Count> counts) {
        return counts.stream()
                .sorted(Comparator.comparingInt(count -> of(count.part().mark())))
                .toList();
    }

    Label label(String key, Xy at, String mark, double heightMm) {
        return Label.at(key, at, 0, List.of(Words.whole(of(mark))))
                .with(Label.Trait.ON_LEADER)
                .lettered(Lettering.NORMAL.pen(Pen.LABELS).height(heightMm));
    }
}
