package org.hydraft.dam.stability.water;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.dam.model.DamModel;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.input.PiezometricPoint;
import org.hydraft.dam.model.section.Lines;
import org.hydraft.dam.model.section.Section;
import org.hydraft.dam.model.water.PorePressure;
import org.hydraft.dam.model.water.PorePressureSource;
import org.hydraft.dam.model.water.PorePressures;
import org.hydraft.model.geometry.PlanPoint;

/** A piezometric line, which is also the water table and the level of any pond. */
public final class LineSource implements PorePressureSource {
    private static final Messages TEXTS = Messages.of(LineSource.class);

    private record Line(List<PlanPoint> points) implements PorePressure {
        @Override
        public double pressureKpa(double xM, double yM, double overburdenKpa) {
            return DamModel.WATER_KNM3 * Math.max(0, tableM(xM) - yM);
        }

        @Override
        public double tableM(double xM) {
            return Lines.levelAt(points, xM);
        }

        @Override
        public double pondM(double xM) {
            return tableM(xM);
        }
    }

    @Override
    public Text label() {
        return TEXTS.text("line");
    }

    @Override
    public Optional<PorePressure> of(SolverContext context, Section section, DamCase loadCase) {
        List<PiezometricPoint> rows = PorePressures.lineOf(context, loadCase);
        Refusal.ifAny(IntStream.range(1, rows.size())
                .filter(i -> rows.get(i).getXM() < rows.get(i - 1).getXM())
                .mapToObj(i -> Fault.of(rows.get(i), "x_m", TEXTS.text("notRising", loadCase.getId())))
                .toList());
        List<PlanPoint> points = rows.stream()
                .map(row -> new PlanPoint(row.getXM(), row.getYM()))
                .toList();
        return points.isEmpty() ? Optional.empty() : Optional.of(new Line(points));
    }
}
