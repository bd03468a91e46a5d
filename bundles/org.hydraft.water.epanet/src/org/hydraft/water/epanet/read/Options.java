package org.hydraft.water.epanet.read;

import java.util.Map;
import java.util.stream.Collectors;
import org.hydraft.water.model.balance.Friction;
import org.hydraft.water.model.network.InpFlowUnit;
import org.hydraft.water.model.network.InpPressureUnit;
import org.hydraft.water.model.network.RunSettings;
import org.hydraft.water.model.operation.InpUnits;

/** Reads {@code [OPTIONS]} and {@code [TIMES]}. What hydraulics does not use is kept. */
final class Options {
    private static final Map<String, String> LAWS =
            Map.of("H-W", Friction.HAZEN_WILLIAMS, "D-W", Friction.DARCY_WEISBACH, "C-M", Friction.CHEZY_MANNING);
    private static final Map<String, InpPressureUnit> PRESSURES = Map.of(
            "PSI",
            InpPressureUnit.PSI,
            "KPA",
            InpPressureUnit.KPA,
            "BAR",
            InpPressureUnit.BAR,
            "METER",
            InpPressureUnit.METERS,
            "METRE",
            InpPressureUnit.METERS,
            "FEET",
            InpPressureUnit.FEET);
    static final Map<String, Boolean> YES_NO = Map.of("YES", true, "NO", false);

    /** EPANET's least span of pressure for demands that follow it, in the unit of the file. */
    private static final double LEAST_SPAN = 0.1;

    /** A viscosity up to this is the viscosity itself, and not a ratio. */
    private static final double ABSOLUTE_VISCOSITY = 0.001;

    private final Draft draft;
    private final RunSettings run;
    private String law = Friction.HAZEN_WILLIAMS;
    private String defaultPattern = "1";
    private double viscosity = 1;
    private double leastPressure;
    private double fullPressure = Double.NaN;

    Options(Draft draft) {
        this.draft = draft;
        run = draft.run;
        run.setInpFlowUnit(InpFlowUnit.GPM);
        run.setDurationH(0.0);
        draft.each("OPTIONS", this::option);
        draft.each("TIMES", this::time);
        InpUnits units = draft.units();
        run.setViscosity(
                viscosity > ABSOLUTE_VISCOSITY
                        ? viscosity
                        : viscosity * units.lengthM() * units.lengthM() / Friction.VISCOSITY_M2PS);
        if (run.isPressureDriven() || !Double.isNaN(fullPressure)) {
            run.setNoDemandHeadM(Line.tidy(leastPressure, units.pressureM()));
            run.setFullDemandHeadM(Line.tidy(
                    Double.isNaN(fullPressure) ? leastPressure + LEAST_SPAN : fullPressure, units.pressureM()));
        }
        // A step of 0 stands for the default.
        run.setPatternStepH(run.getPatternStepH() > 0 ? run.getPatternStepH() : 1);
        run.setReportStepH(run.getReportStepH() > 0 ? run.getReportStepH() : run.getPatternStepH());
        run.setStepH(run.getStepH() > 0 ? run.getStepH() : 1);
    }

    String law() {
        return law;
    }

    String defaultPattern() {
        return defaultPattern;
    }

    private static String keyOf(Line line) {
        return line.word(0).substring(0, Math.min(4, line.word(0).length()));
    }

    private void option(Line line) {
        if (line.size() == 1) {
            return;
        }
        int last = line.size() - 1;
        switch (keyOf(line)) {
            case "UNIT" ->
                run.setInpFlowUnit(
                        line.is(1, "SI")
                                ? InpFlowUnit.LPS
                                : line.choice(
                                        1,
                                        InpFlowUnit.VALUES.stream()
                                                .collect(Collectors.toMap(InpFlowUnit::name, unit -> unit))));
            case "PRES", "HEAD", "DEMA", "EMIT" -> twoWordOption(line);
            case "VISC" -> viscosity = line.number(1);
            case "SPEC" -> run.setSpecificGravity(positive(line, last));
            case "ACCU" -> run.setAccuracy(Math.max(1e-5, Math.min(0.1, line.number(1))));
            case "PATT" -> defaultPattern = line.fields().get(1);
            case "MINI" -> leastPressure = line.number(last);
            case "REQU" -> fullPressure = line.number(last);
            case "BACK" -> run.setEmitterBackflow(line.choice(last, YES_NO));
            default -> keepOption(line);
        }
    }

    private static double positive(Line line, int field) {
        if (line.number(field) <= 0) {
            throw new Line.Bad("notPositive", line.field(field));
        }
        return line.number(field);
    }

    private void twoWordOption(Line line) {
        if (line.is(0, "HEADL")) {
            law = line.choice(1, LAWS);
        } else if (line.is(0, "HEAD")) {
            keepOption(line);
        } else if (line.is(0, "PRES") && line.is(1, "EXP")) {
            run.setDemandExponent(positive(line, 2));
        } else if (line.is(0, "PRES")) {
            run.setInpPressureUnit(line.choice(line.size() - 1, PRESSURES));
        } else if (line.is(1, "MODEL")) {
            run.setPressureDriven(line.choice(2, Map.of("DDA", false, "PDA", true)));
        } else if (line.is(0, "DEMA")) {
            run.setDemandMultiplier(line.number(2));
        } else if (line.is(1, "BACK")) {
            run.setEmitterBackflow(line.choice(2, YES_NO));
        } else {
            run.setEmitterExponent(positive(line, 2));
        }
    }

    private void keepOption(Line line) {
        if (line.is(0, "QUAL") && !line.is(1, "NONE")) {
            draft.warn(line.number(), "quality");
        }
        draft.keep("OPTIONS", line);
    }

    private void time(Line line) {
        int value = line.has(1) && Character.isLetter(line.field(1).charAt(0)) ? 2 : 1;
        switch (keyOf(line) + (line.is(1, "STAR") ? " START" : "")) {
            case "DURA" -> run.setDurationH(line.hours(value));
            case "HYDR" -> run.setStepH(line.hours(value));
            case "PATT" -> run.setPatternStepH(line.hours(value));
            case "PATT START" -> run.setPatternStartH(line.hours(value));
            case "REPO" -> run.setReportStepH(line.hours(value));
            case "RULE" -> run.setRuleStepH(line.hours(value) > 0 ? Double.valueOf(line.hours(value)) : null);
            case "STAR" -> run.setStartClockH(line.hours(value) % 24);
            default -> draft.keep("TIMES", line);
        }
    }
}
