package org.hydraft.building.plumbing;

import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.hydraft.building.model.norms.Fixture;
import org.hydraft.building.model.norms.UserNorm;

/** The three kinds of flow, each with its norms. */
enum Water {
    TOTAL("tot", Fixture::totalLps),
    COLD("c", Fixture::coldLps),
    HOT("h", Fixture::hotLps);

    /** The standard fixture's flows where a norm gives none. */
    private static final double USUAL_TOTAL_LPS = 0.3;

    private static final double USUAL_PART_LPS = 0.2;

    private final String subscript;
    private final ToDoubleFunction<Fixture> flowLps;

    Water(String subscript, ToDoubleFunction<Fixture> flowLps) {
        this.subscript = subscript;
        this.flowLps = flowLps;
    }

    String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The equation with this kind's subscript for each {@code #}. */
    String in(String equation) {
        return equation.replace("#", subscript);
    }

    double flowLps(Fixture fixture) {
        return flowLps.applyAsDouble(fixture);
    }

    double hourL(UserNorm norm) {
        return part(norm.hourTotalL(), norm.hourHotL());
    }

    double dayL(UserNorm norm) {
        return part(norm.dayTotalL(), norm.dayHotL());
    }

    private double part(double total, double hot) {
        return switch (this) {
            case TOTAL -> total;
            case COLD -> total - hot;
            case HOT -> hot;
        };
    }

    double standardLps(UserNorm norm) {
        Double given = this == TOTAL ? norm.q0TotalLps() : norm.q0ColdOrHotLps();
        double usual = this == TOTAL ? USUAL_TOTAL_LPS : USUAL_PART_LPS;
        return given == null || given <= 0 ? usual : given;
    }

    double standardLph(UserNorm norm) {
        return this == TOTAL ? norm.q0TotalLph() : norm.q0ColdOrHotLph();
    }
}
