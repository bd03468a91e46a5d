package org.hydraft.dam.earthworks;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.dam.model.Clauses;
import org.hydraft.dam.model.Topics;
import org.hydraft.dam.model.Worksheet;
import org.hydraft.dam.model.input.DamWork;
import org.hydraft.dam.model.input.EarthworkSettings;
import org.hydraft.dam.model.input.Quantity;
import org.hydraft.dam.model.results.SummaryResult;
import org.hydraft.dam.model.results.WorkResult;

/** Stages run one after another. The works of a stage are one flow line: they start together and finish with the longest. */
final class Schedule {
    private static final Messages TEXTS = Messages.of(Schedule.class);

    private Schedule() {}

    static void plan(SolverContext context, Map<Quantity, Double> volumesM3) {
        List<DamWork> works = context.rows(DamWork.class);
        if (works.isEmpty()) {
            return;
        }
        Refusal.ifAny(works.stream()
                .filter(work -> work.getVolumeM3() == null && !volumesM3.containsKey(work.getQuantity()))
                .map(work -> Fault.of(work, "volume_m3", TEXTS.text("noVolume")))
                .toList());
        List<WorkResult> alone =
                works.stream().map(work -> alone(context, work, volumesM3)).toList();
        NavigableMap<Double, Double> stageShifts = new TreeMap<>();
        for (int i = 0; i < works.size(); i++) {
            stageShifts.merge(works.get(i).getStage(), alone.get(i).durationShifts(), Math::max);
        }
        for (int i = 0; i < works.size(); i++) {
            WorkResult own = alone.get(i);
            double stage = works.get(i).getStage();
            context.add(
                    WorkResult.TABLE,
                    List.of(new WorkResult(
                            own.id(),
                            own.machineShifts(),
                            own.labourShifts(),
                            own.durationShifts(),
                            total(stageShifts.headMap(stage, false)),
                            total(stageShifts.headMap(stage, true)),
                            own.volumeM3())));
        }
        double labour = alone.stream().mapToDouble(WorkResult::labourShifts).sum();
        SummaryResult.add(context, "labour_shifts", labour);
        SummaryResult.add(context, "duration_shifts", total(stageShifts));
        context.summarise(TEXTS.text("summary.schedule", total(stageShifts), labour));
    }

    private static double total(Map<Double, Double> shifts) {
        return shifts.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    private static WorkResult alone(SolverContext context, DamWork work, Map<Quantity, Double> volumesM3) {
        double volumeM3 =
                Objects.requireNonNullElse(work.getVolumeM3(), volumesM3.getOrDefault(work.getQuantity(), 0.0));
        double shifts = new Worksheet(context, TEXTS, Topics.SCHEDULE)
                .about(work)
                .under(Clauses.thesis("5.6"))
                .given("workVolume", "V", volumeM3, Unit.M3)
                .given("norm", "H", work.getNormHPer100m3(), Unit.H)
                .given("shift", "T", context.settings(EarthworkSettings.class).getShiftH(), Unit.H)
                .calculate("machineShifts", "N = V / 100 * H / T", Unit.NONE);
        double duration = Math.max(0, Math.ceil(shifts / work.getMachines() - Machines.WHOLE));
        return new WorkResult(work.getId(), shifts, shifts * work.getCrew(), duration, 0, duration, volumeM3);
    }
}
