package org.hydraft.drain.ui;

import java.util.List;
import java.util.Optional;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Messages;
import org.hydraft.drain.model.network.Borewell;
import org.hydraft.drain.model.network.Collector;
import org.hydraft.drain.model.network.DrainPackage.Literals;
import org.hydraft.drain.model.network.ProtectedArea;
import org.hydraft.drain.model.network.WellLine;
import org.hydraft.drain.model.results.LineResult;
import org.hydraft.drain.model.results.ReliefResult;
import org.hydraft.drain.sheets.ProfileSheets;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Project;
import org.hydraft.ui.network.edit.NetworkRules;
import org.hydraft.ui.network.field.NetworkField;
import org.hydraft.ui.network.plan.NetworkTypes;
import org.hydraft.ui.network.results.ResultStyle;

/** What the drainage adds to the editor kit. */
final class DrainField implements NetworkField, NetworkRules {
    private static final Messages TEXTS = Messages.of(DrainField.class);
    private static final double USUAL_RADIUS_M = 0.1;
    private static final double USUAL_SPACING_M = 100;
    private static final NetworkTypes TYPES = new NetworkTypes(
            List.of(Literals.BOREWELL, Literals.COLLECTOR),
            List.of(Literals.SIPHON_PIPE),
            List.of(Literals.WELL_LINE__COURSE, Literals.PROTECTED_AREA__OUTLINE),
            List.of());
    private static final List<Kind> KINDS = List.of(
            Kind.of(Literals.WELL_LINE, TEXTS, "line"),
            Kind.of(Literals.PROTECTED_AREA, TEXTS, "area"),
            Kind.of(Literals.BOREWELL, TEXTS, "well"),
            Kind.of(Literals.COLLECTOR, TEXTS, "chamber"),
            Kind.of(Literals.SIPHON_PIPE, TEXTS, "siphon"));

    private final ResultStyle style = new DrainStyle();

    @Override
    public NetworkRules rules() {
        return this;
    }

    @Override
    public NetworkTypes types() {
        return TYPES;
    }

    @Override
    public List<Kind> kinds() {
        return KINDS;
    }

    @Override
    public ResultStyle style() {
        return style;
    }

    @Override
    public Optional<Profiler> profiler() {
        return Optional.of(ProfileSheets::between);
    }

    @Override
    public List<Operation> operations() {
        return List.of(
                new Operation(
                        TEXTS.text("adoptLayout"),
                        row -> Offers.lineOf(row)
                                .filter(line -> Offers.has(LineResult.TABLE, line))
                                .isPresent(),
                        Offers::adoptLayouts),
                new Operation(
                        TEXTS.text("adoptLevels"),
                        row -> row instanceof Collector && Offers.has(ReliefResult.TABLE, row),
                        Offers::adoptSafeLevels));
    }

    @Override
    public void prepare(Element row, Project project) {
        if (row instanceof Borewell well) {
            well.setRadiusM(Projects.rows(project, Borewell.class).stream()
                    .filter(other -> other != well && other.isSetRadiusM())
                    .mapToDouble(Borewell::getRadiusM)
                    .reduce(USUAL_RADIUS_M, (earlier, later) -> later));
        } else if (row instanceof WellLine line
                && Projects.rows(project, ProtectedArea.class).isEmpty()) {
            line.setSpacingM(USUAL_SPACING_M);
        }
    }
}
