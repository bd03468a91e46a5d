package org.hydraft.building.plumbing;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingNode;
import org.hydraft.building.model.systems.PlumbingPipe;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;

/** What the pipes, fixtures and settings of a building must be for it to be calculated. */
final class Layout {
    private static final Messages TEXTS = Symbols.TEXTS;

    private final House house;
    private final PlumbingValues values;
    private final List<Fault> faults;

    Layout(House house, List<Fault> faults) {
        this.house = house;
        this.values = house.values;
        this.faults = faults;
    }

    void check() {
        house.pipes.stream()
                .filter(pipe -> !house.holds(pipe.getTo()))
                .forEach(pipe -> faults.add(Fault.of(pipe, "to", TEXTS.text("twoBuildings"))));
        checkRoot(PipeSystem.COLD, "inlet", values.getInlet());
        checkRoot(PipeSystem.HOT, "heater", values.getHeater());
        checkRoot(PipeSystem.CIRCULATION, "heater", values.getHeater());
        if (values.getInlet() == null && !house.reels.isEmpty()) {
            faults.add(house.scope.fault("inlet", TEXTS.text("no.inlet")));
        }
        if (faults.isEmpty()) {
            checkFeeds();
            house.nodes.forEach(this::checkFixtures);
        }
        if (house.groups().isEmpty() && faults.isEmpty() && house.pipes.stream().anyMatch(this::needsUsers)) {
            faults.add(house.scope.fault("users", TEXTS.text("noUsers")));
        }
    }

    private void checkRoot(PipeSystem system, String column, @Nullable PlumbingNode root) {
        Forest forest = house.forest(system);
        if (root == null) {
            if (!forest.isEmpty()) {
                faults.add(house.scope.fault(column, TEXTS.text("no." + column)));
            }
        } else if (!house.holds(root)) {
            faults.add(house.scope.fault(column, TEXTS.text("foreignNode", root.getId())));
        } else {
            forest.roots().stream()
                    .filter(other -> other != root)
                    .forEach(other -> faults.add(Fault.of(
                            forest.outward(other).get(0), "", TEXTS.text("cutOff", other.getId(), root.getId()))));
        }
    }

    private boolean hasCold(PlumbingNode node) {
        return node == values.getInlet() || house.forest(PipeSystem.COLD).holds(node);
    }

    private void checkFeeds() {
        if (values.getHeater() != null && !hasCold(values.getHeater())) {
            faults.add(house.scope.fault(
                    "heater", TEXTS.text("dryHeater", values.getHeater().getId())));
        }
        Forest fire = house.forest(PipeSystem.FIRE);
        fire.roots().stream()
                .filter(root -> !hasCold(root))
                .forEach(root -> faults.add(
                        Fault.of(fire.outward(root).get(0), "from", TEXTS.text("dryFirePipe", root.getId()))));
        house.reels.stream()
                .filter(reel -> !hasCold(reel.getNode()) && !fire.holds(reel.getNode()))
                .forEach(reel -> faults.add(Fault.of(reel, "node", TEXTS.text("dryReel"))));
        Forest returns = house.forest(PipeSystem.CIRCULATION);
        returns.pipes().stream()
                .filter(pipe -> returns.outward(pipe.getFrom()).isEmpty()
                        && !house.forest(PipeSystem.HOT).holds(pipe.getFrom()))
                .forEach(pipe -> faults.add(Fault.of(
                        pipe, "from", TEXTS.text("dryReturn", pipe.getFrom().getId()))));
    }

    /** A system that is not drawn at all is left out; one that is drawn must reach every fixture that draws from it. */
    private void checkFixtures(PlumbingNode node) {
        Load load = house.load(node);
        if (load.count(Water.COLD) > 0 && misses(PipeSystem.COLD, node)) {
            faults.add(Fault.of(node, "fixtures", TEXTS.text("noColdPipe")));
        }
        if (load.count(Water.HOT) > 0 && misses(PipeSystem.HOT, node)) {
            faults.add(Fault.of(node, "fixtures", TEXTS.text("noHotPipe")));
        }
        Forest drains = house.forest(PipeSystem.DRAIN);
        if (load.count(Water.TOTAL) > 0
                && !drains.isEmpty()
                && drains.rootward(node).isEmpty()) {
            house.remark(Severity.WARNING, "no_drain", ElementRef.of(node), node.getId());
        }
    }

    private boolean misses(PipeSystem system, PlumbingNode node) {
        return !house.forest(system).isEmpty() && !house.forest(system).holds(node);
    }

    private boolean needsUsers(PlumbingPipe pipe) {
        boolean feedsReels =
                !house.reels.isEmpty() && (pipe.getSystem() == PipeSystem.COLD || pipe.getSystem() == PipeSystem.FIRE);
        return pipe.getSystem() != PipeSystem.STORM && !feedsReels;
    }
}
