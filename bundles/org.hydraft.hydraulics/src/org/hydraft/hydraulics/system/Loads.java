package org.hydraft.hydraulics.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hydraft.hydraulics.newton.Newton;
import org.hydraft.hydraulics.newton.Outlets;

/** The demands of a system at one time, as its {@link Newton} takes them. */
final class Loads {
    /** By node, what it asks for. */
    final double[] askedM3ps;

    private final Assembly assembly;
    private final Newton newton;

    /** By node, what it draws whatever the pressure. */
    private final double[] fixedM3ps;

    private final Map<Integer, List<Outlets.Outlet>> outletsAt = new HashMap<>();
    private final List<Outlets.Outlet> driven = new ArrayList<>();

    Loads(Assembly assembly, Newton newton) {
        this.assembly = assembly;
        this.newton = newton;
        Draws draws = assembly.system.draws();
        askedM3ps = new double[assembly.isSource.length];
        fixedM3ps = draws.pressureDriven().isPresent() ? new double[askedM3ps.length] : askedM3ps;
        draws.pressureDriven().ifPresent(law -> Arrays.stream(assembly.drivenNodes)
                .forEach(node -> driven.add(add(new Draws.Orifice(node, 0, law.exponent(), false), law.leastM()))));
        draws.orifices().stream()
                .filter(orifice -> !assembly.isSource[orifice.node()])
                .forEach(orifice -> add(orifice, 0));
    }

    private Outlets.Outlet add(Draws.Orifice orifice, double aboveM) {
        Outlets.Outlet outlet = newton.outlets()
                .add(
                        assembly.skeleton.indexOf(orifice.node()),
                        assembly.system.elevationsM()[orifice.node()] + aboveM,
                        orifice.coefficient(),
                        orifice.exponent(),
                        orifice.mayDrawIn());
        outletsAt.computeIfAbsent(orifice.node(), node -> new ArrayList<>()).add(outlet);
        return outlet;
    }

    /** After {@link #askedM3ps} has changed. */
    void apply() {
        assembly.system.draws().pressureDriven().ifPresent(law -> {
            System.arraycopy(askedM3ps, 0, fixedM3ps, 0, askedM3ps.length);
            for (int i = 0; i < driven.size(); i++) {
                int node = assembly.drivenNodes[i];
                fixedM3ps[node] = Math.min(0, askedM3ps[node]);
                driven.get(i).demand(Math.max(0, askedM3ps[node]), law.fullM() - law.leastM());
            }
        });
        newton.slots().setDemands(fixedM3ps);
    }

    double fixedM3ps(int node) {
        return fixedM3ps[node];
    }

    /** What a node of the core gets; at a source, its net inflow. */
    double drawM3ps(int node) {
        double sumM3ps = fixedM3ps[node];
        for (Outlets.Outlet outlet : outletsAt.getOrDefault(node, List.of())) {
            sumM3ps += outlet.flowM3ps();
        }
        return assembly.isSource[node] ? sumM3ps + newton.surplusM3ps(assembly.skeleton.indexOf(node)) : sumM3ps;
    }

    double[] drawsM3ps() {
        double[] drawsM3ps = fixedM3ps.clone();
        outletsAt.keySet().forEach(node -> drawsM3ps[node] = drawM3ps(node));
        assembly.system.tanks().forEach(tank -> drawsM3ps[tank.node()] = drawM3ps(tank.node()));
        assembly.system.fixedHeads().forEach(fixed -> drawsM3ps[fixed.node()] = drawM3ps(fixed.node()));
        return drawsM3ps;
    }
}
