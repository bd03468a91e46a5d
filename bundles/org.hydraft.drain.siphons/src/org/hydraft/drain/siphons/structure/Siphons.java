package org.hydraft.drain.siphons.structure;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Choice;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Unit;
import org.hydraft.drain.model.DrainTopic;
import org.hydraft.drain.model.field.Branch;
import org.hydraft.drain.model.field.Chamber;
import org.hydraft.drain.model.field.Siphon;
import org.hydraft.drain.model.field.SolvedField;
import org.hydraft.drain.model.field.Well;
import org.hydraft.drain.model.field.WellField;
import org.hydraft.drain.model.network.DrainSettings;
import org.hydraft.drain.model.results.BranchResult;
import org.hydraft.drain.siphons.flow.ChamberLevels;
import org.hydraft.drain.siphons.flow.Polyethylene;

/** Lays the siphons of each chamber: rising all the way to it, under their cover and within the allowed vacuum. */
final class Siphons {
    private static final Messages TEXTS = Messages.of(Siphons.class);
    private static final double GRAVITY = 9.81;
    /** That of 2 m/s, twice the most that is usual in a siphon. */
    private static final double LARGE_VELOCITY_HEAD_M = 0.2;
    /** Of a crown under the ground. A deeper trench needs a design of its own. */
    private static final double DEEP_M = 5;

    private final SolverContext context;
    private final SolvedField solved;
    private final WellField field;
    private final DrainSettings settings;
    private final double[] distancesM;
    private final double[] crownsM;

    Siphons(SolverContext context, SolvedField solved) {
        this.context = context;
        this.solved = solved;
        field = solved.field();
        settings = context.settings(DrainSettings.class);
        distancesM = field.toChamber(well -> solved.field().well(well).pipe().lengthM());
        crownsM = new double[field.chambers().size()];
    }

    /** At a well whose chamber has been laid. */
    double crownM(int well) {
        return crownsM[field.chamberOf(well)] - fallM(well);
    }

    private double fallM(int well) {
        return settings.getSiphonSlope() * distancesM[well];
    }

    /** Reports the chamber's branches, and returns the level of their crown at it. */
    double lay(int chamber, @Nullable Double givenM) {
        List<Branch> branches = field.branchesOf(chamber);
        Chamber own = field.chambers().get(chamber);
        double coveredM = coveredM(own, branches);
        double liftedM =
                branches.stream().mapToDouble(this::leastHeadM).min().orElseThrow() + settings.getAllowedVacuumM();
        crownsM[chamber] = givenM != null ? givenM : Math.floor(Math.min(coveredM, liftedM) * 100 + 1e-6) / 100;
        if (givenM == null) {
            context.choose(new Choice(own.ref(), "crown_m", Numbers.exact(crownsM[chamber])));
        } else if (givenM > coveredM + 1e-6) {
            context.report(Finding.of(
                            Severity.WARNING,
                            "drain.shallow_siphon",
                            own.ref(),
                            TEXTS.text("shallow", own.id(), coveredM))
                    .measuring(givenM, coveredM, Unit.M));
        }
        branches.forEach(this::report);
        branches.forEach(this::checkDepth);
        return crownsM[chamber];
    }

    private void checkDepth(Branch branch) {
        int deepest = Collections.max(branch.wells(), Comparator.comparingDouble(this::depthM));
        double depthM = depthM(deepest);
        if (depthM > DEEP_M) {
            Well well = field.well(deepest);
            context.report(
                    Finding.of(Severity.WARNING, "drain.deep_siphon", well.ref(), TEXTS.text("deep", well.id(), depthM))
                            .measuring(depthM, DEEP_M, Unit.M));
        }
    }

    /** Of the crown at a well; 0 where the ground is unknown. */
    private double depthM(int well) {
        return field.groundM(well).orElse(crownM(well)) - crownM(well);
    }

    /** The highest crown at the chamber that leaves all of its siphons under their cover. The static level stands for an unknown ground. */
    private double coveredM(Chamber chamber, List<Branch> branches) {
        Double groundM = chamber.groundM();
        double highestM = groundM == null ? field.aquifer().staticLevelM() : groundM - settings.getCoverM();
        for (Branch branch : branches) {
            for (int well : branch.wells()) {
                highestM = Math.min(
                        highestM,
                        field.groundM(well).orElse(Double.POSITIVE_INFINITY) - settings.getCoverM() + fallM(well));
            }
        }
        return highestM;
    }

    /** The vacuum is greatest at the end of some pipe: the crown at the chamber less this head is that vacuum. */
    private double leastHeadM(Branch branch) {
        return branch.wells().stream()
                .mapToDouble(well -> {
                    int next = field.next(well);
                    double headM = next == WellField.CHAMBER
                            ? solved.chamberLevelM(branch.chamber()) - ChamberLevels.FALLING_LEG_M
                            : solved.wellLevelM(next) + fallM(next);
                    return Math.min(headM, solved.wellLevelM(well) + fallM(well)) - velocityHeadM(well);
                })
                .min()
                .orElseThrow();
    }

    private double velocityMps(int well) {
        return Polyethylene.velocityMps(field.well(well).pipe(), solved.pipeFlowLps(well));
    }

    private double velocityHeadM(int well) {
        return Math.pow(velocityMps(well), 2) / (2 * GRAVITY);
    }

    /** How far a siphon may rise over the level in its farthest well. */
    static Step height(ElementRef branch, double allowedVacuumM, double farthestM, double chamberM) {
        return DrainTopic.SIPHON
                .step(branch, TEXTS.text("height"))
                .forColumn("height_m")
                .given("H_vac", allowedVacuumM, Unit.M, TEXTS.text("allowedVacuum"))
                .given("Z_w", farthestM, Unit.M, TEXTS.text("farthestLevel"))
                .given("Z_ch", chamberM, Unit.M, TEXTS.text("chamberLevel"))
                .calculate("H_s = H_vac - " + ChamberLevels.FALLING_LEG_M + " - (Z_w - Z_ch)", Unit.M);
    }

    private void report(Branch branch) {
        Siphon outlet = field.well(branch.outlet()).pipe();
        int farthest = Collections.max(branch.wells(), Comparator.comparingDouble(well -> distancesM[well]));
        double levelM = solved.chamberLevelM(branch.chamber());
        double allowedM = settings.getAllowedVacuumM();
        Step height = context.record(height(outlet.ref(), allowedM, solved.wellLevelM(farthest), levelM));
        double velocityHeadM = velocityHeadM(branch.outlet());
        double vacuumM = Math.max(0, crownsM[branch.chamber()] - leastHeadM(branch));
        context.add(
                BranchResult.TABLE,
                List.of(new BranchResult(
                        outlet.id(),
                        outlet.to(),
                        branch.wells().size(),
                        solved.wellLevelM(farthest) - levelM,
                        height.value(),
                        velocityHeadM,
                        crownsM[branch.chamber()],
                        vacuumM)));
        if (velocityHeadM > LARGE_VELOCITY_HEAD_M) {
            context.report(Finding.of(
                            Severity.WARNING,
                            "drain.velocity_head",
                            outlet.ref(),
                            TEXTS.text("velocityHead", outlet.id(), velocityMps(branch.outlet()), velocityHeadM))
                    .measuring(velocityHeadM, LARGE_VELOCITY_HEAD_M, Unit.M));
        }
        if (vacuumM > allowedM + 1e-6) {
            context.report(Finding.of(
                            Severity.ERROR,
                            "drain.vacuum",
                            outlet.ref(),
                            TEXTS.text("vacuum", outlet.id(), outlet.to(), vacuumM, allowedM))
                    .measuring(vacuumM, allowedM, Unit.M));
        }
    }
}
