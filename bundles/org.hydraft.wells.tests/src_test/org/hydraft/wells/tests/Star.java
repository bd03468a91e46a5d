package org.hydraft.wells.tests;

import java.util.stream.Stream;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Numbers;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.hydraft.wells.model.detail.DetailedWell;

/** A node C with a well, and a pipe to each of some outer nodes. The first of those feeds the others. */
final class Star {
    private final StringBuilder nodes =
            new StringBuilder("[water_nodes]\nid,x_m,y_m,ground_m,fixed_head_m\nC,0,0,100,\n");
    private final StringBuilder pipes = new StringBuilder("[water_pipes]\nid,from,to,diameter_mm,material\n");
    private final StringBuilder devices = new StringBuilder("[well_devices]\nid,well,kind,pipe,diameter_mm\n");
    private String well = "[wells]\nid,node\nW,C\n";
    private String more = "";
    private double headM = 140;
    private int legs;
    private int count;

    /** Its pipe is named by its number, from 1. */
    Star leg(double angleDeg, int dnMm, String material, String... kinds) {
        legs++;
        nodes.append("N%d,%s,%s,100,%s\n"
                .formatted(
                        legs,
                        Numbers.exact(100 * Math.cos(Math.toRadians(angleDeg))),
                        Numbers.exact(100 * Math.sin(Math.toRadians(angleDeg))),
                        legs == 1 ? Numbers.exact(headM) : ""));
        pipes.append("%d,C,N%d,%d,%s\n".formatted(legs, legs, dnMm, material));
        Stream.of(kinds).forEach(kind -> device(kind, Integer.toString(legs)));
        return this;
    }

    Star iron(double angleDeg, int dnMm, String... kinds) {
        return leg(angleDeg, dnMm, "cast_iron", kinds);
    }

    /** Devices of the well itself. A kind may be followed by a colon and a size. */
    Star with(String... kinds) {
        Stream.of(kinds).forEach(kind -> device(kind, ""));
        return this;
    }

    private void device(String kind, String pipe) {
        String[] parts = (kind + ":").split(":", -1);
        devices.append("%d,W,%s,%s,%s\n".formatted(++count, parts[0], pipe, parts[1]));
    }

    /** Before the first leg. */
    Star under(double freeHeadM) {
        headM = 100 + freeHeadM;
        return this;
    }

    Star fixing(String column, String value) {
        well = "[wells]\nid,node,%s\nW,C,%s\n".formatted(column, value);
        return this;
    }

    Star and(String tables) {
        more += tables;
        return this;
    }

    Project project() {
        return TestProduct.project(
                nodes.toString() + pipes + well + devices + "[water_demands]\nid,node,demand_lps\n1,C,0.1\n" + more);
    }

    Calculation calculate() {
        return TestProduct.calculate(project());
    }

    DetailedWell well() {
        return Wells.of(calculate()).wells().get(0);
    }
}
