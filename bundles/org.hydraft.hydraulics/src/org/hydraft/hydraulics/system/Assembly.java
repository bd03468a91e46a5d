package org.hydraft.hydraulics.system;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.hydraulics.newton.Newton;
import org.hydraft.hydraulics.newton.Skeleton;
import org.hydraft.numerics.graph.Graph;

/** A system, analysed: which of its nodes and links can be folded away. Immutable. */
final class Assembly {
    final PipeSystem system;

    /** By branch: those of the system, and the plain pipes that a control, a rule or a tank may close. */
    final List<Device> devices;

    /** By link; -1 for a plain pipe. */
    final int[] branchOf;

    /** By node: tanks and fixed heads. */
    final boolean[] isSource;

    /** One node of each part that no link joins to a source. */
    final int[] islandRoots;

    final int[] parts;

    /** The nodes whose demands follow their pressures. */
    final int[] drivenNodes;

    final Skeleton skeleton;

    Assembly(PipeSystem system) {
        this.system = system;
        Graph graph = system.graph();
        isSource = new boolean[graph.nodeCount()];
        system.fixedHeads().forEach(fixed -> isSource[fixed.node()] = true);
        system.tanks().forEach(tank -> isSource[tank.node()] = true);
        parts = graph.parts();
        boolean[] fed = fedParts(parts);
        islandRoots = IntStream.range(0, parts.length)
                .filter(node -> parts[node] == node && !fed[node])
                .toArray();
        drivenNodes = system.draws().demands().stream()
                .filter(group -> system.draws().pressureDriven().isPresent())
                .flatMapToInt(group -> Arrays.stream(group.nodes()))
                .filter(node -> !isSource[node])
                .distinct()
                .toArray();
        Map<Integer, Device> byLink = new TreeMap<>();
        system.devices().forEach(device -> byLink.put(device.link(), device));
        switchedLinks().forEach(link -> byLink.putIfAbsent(link, new Device.Pipe(link, Command.OPEN, false)));
        devices = List.copyOf(byLink.values());
        branchOf = new int[graph.edgeCount()];
        Arrays.fill(branchOf, -1);
        IntStream.range(0, devices.size())
                .forEach(branch -> branchOf[devices.get(branch).link()] = branch);
        skeleton = new Skeleton(
                graph, keptNodes(), devices.stream().mapToInt(Device::link).toArray());
    }

    /** By the node that names a part, whether the part has a source. */
    boolean[] fedParts(int[] partOf) {
        boolean[] fed = new boolean[partOf.length];
        for (int node = 0; node < partOf.length; node++) {
            fed[partOf[node]] |= isSource[node];
        }
        return fed;
    }

    private Stream<Rule.Condition> conditions() {
        return system.operation().rules().stream()
                .flatMap(rule -> rule.conditions().stream())
                .flatMap(List::stream);
    }

    private Set<Integer> switchedLinks() {
        Set<Integer> links = new HashSet<>();
        system.operation().controls().forEach(control -> links.add(control.link()));
        for (Rule rule : system.operation().rules()) {
            rule.then().forEach(action -> links.add(action.link()));
            rule.otherwise().forEach(action -> links.add(action.link()));
        }
        conditions().filter(each -> each.quantity().isOfLink()).forEach(each -> links.add(each.element()));
        system.tanks().forEach(tank -> Arrays.stream(system.graph().edgesAt(tank.node()))
                .forEach(links::add));
        return links;
    }

    private boolean[] keptNodes() {
        boolean[] kept = isSource.clone();
        IntStream.concat(Arrays.stream(islandRoots), Arrays.stream(drivenNodes)).forEach(node -> kept[node] = true);
        system.draws().orifices().forEach(orifice -> kept[orifice.node()] = true);
        system.operation().controls().stream()
                .filter(control -> control.node() >= 0)
                .forEach(control -> kept[control.node()] = true);
        conditions().filter(each -> each.quantity().isOfNode()).forEach(each -> kept[each.element()] = true);
        return kept;
    }

    Gate gateOf(int branch, Newton newton) {
        Device device = devices.get(branch);
        int from = system.graph().from(device.link());
        int to = system.graph().to(device.link());
        Gate.Site site = new Gate.Site(
                newton,
                device.link(),
                branch,
                skeleton.indexOf(from),
                skeleton.indexOf(to),
                system.losses()[device.link()]);
        if (device instanceof Device.Pipe pipe) {
            return pipe.hasCheckValve() ? new CheckGate(site) : new Gate(site);
        }
        if (device instanceof Device.Pump pump) {
            return new PumpGate(site, pump.law());
        }
        if (device instanceof Device.PressureValve valve) {
            return new PressureGate(site, valve.sustains(), system.elevationsM()[valve.sustains() ? from : to]);
        }
        return device instanceof Device.Throttle valve ? new ThrottleGate(site, valve.lawAt()) : new FlowGate(site);
    }
}
