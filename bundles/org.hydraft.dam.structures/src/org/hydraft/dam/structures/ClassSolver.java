package org.hydraft.dam.structures;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.dam.model.Coefficient;
import org.hydraft.dam.model.Topics;
import org.hydraft.dam.model.Worksheet;
import org.hydraft.dam.model.input.DamSettings;
import org.hydraft.dam.model.results.ClassResult;
import org.hydraft.dam.model.section.Section;

/**
 * The consequence class is the worst by any criterion. Height alone never lowers the reliability factor: the class sets
 * it only where the engineer has said something of the consequences and has given no factor.
 */
public final class ClassSolver implements Solver {
    private static final Messages TEXTS = Messages.of(ClassSolver.class);

    @Override
    public void solve(SolverContext context) {
        DamSettings settings = context.settings(DamSettings.class);
        Map<String, Integer> classes = consequences(context, settings);
        boolean described = !classes.isEmpty();
        Double bedM = settings.getBedLevelM();
        Worksheet sheet = new Worksheet(context, TEXTS, Topics.CLASS);
        context.result(Section.KEY).filter(section -> bedM != null).ifPresent(section -> {
            sheet.given("crestLevel", "Z_c", section.topM(), Unit.M).given("bed", "Z_b", bedM, Unit.M);
            classes.put("height", classOf(context, "class_height", sheet.calculate("height", "H = Z_c - Z_b", Unit.M)));
        });
        if (classes.isEmpty()) {
            return;
        }
        int worst = Collections.max(classes.values());
        double ofClass = Coefficient.read(context, "reliability", worst);
        double used = described && !settings.isSetReliabilityFactor() ? ofClass : settings.getReliabilityFactor();
        classes.forEach((id, each) -> context.add(ClassResult.TABLE, List.of(new ClassResult(id, "CC" + each, null))));
        if (described) {
            context.add(ClassResult.TABLE, List.of(new ClassResult("dam", "CC" + worst, used)));
            context.summarise(TEXTS.text("summary.class", worst, used));
            Coefficient.reportUnconfirmed(context, "class_height", "class_people");
        }
        if (used < ofClass) {
            context.report(Finding.of(
                            Severity.WARNING,
                            "dam.low_reliability",
                            ElementRef.setting("dam.reliability_factor"),
                            TEXTS.text("lowReliability", used, worst, ofClass))
                    .measuring(used, ofClass, Unit.NONE));
        }
    }

    private static Map<String, Integer> consequences(SolverContext context, DamSettings settings) {
        Map<String, Integer> classes = new LinkedHashMap<>();
        Integer people = settings.getPeopleAtRisk();
        if (people != null) {
            classes.put("people", classOf(context, "class_people", people));
        }
        if (settings.isSetHeritage()) {
            classes.put("heritage", 1 + settings.getHeritage());
        }
        if (settings.isSetEnvironmentalReview()) {
            classes.put("environment", settings.isEnvironmentalReview() ? 2 : 1);
        }
        return classes;
    }

    private static int classOf(SolverContext context, String list, double value) {
        if (value >= Coefficient.read(context, list, 3)) {
            return 3;
        }
        return value >= Coefficient.read(context, list, 2) ? 2 : 1;
    }
}
