package org.hydraft.sewer.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.hydraft.core.schema.Projects;
import org.hydraft.model.project.Project;
import org.hydraft.sewer.model.network.Manhole;
import org.hydraft.sewer.model.network.SewerFactory;
import org.hydraft.sewer.model.network.SewerPipe;
import org.hydraft.sewer.model.network.UtilityCrossing;
import org.junit.jupiter.api.Test;

class SewerRulesTest {
    private final Project project = Projects.create();
    private final SewerRules rules = new SewerRules();

    private Manhole manhole(double xM) {
        Manhole manhole = Projects.add(project, SewerFactory.eINSTANCE.createManhole());
        manhole.setXM(xM);
        manhole.setYM(0);
        return manhole;
    }

    private SewerPipe pipe(Manhole from, Manhole to) {
        SewerPipe pipe = Projects.add(project, SewerFactory.eINSTANCE.createSewerPipe());
        pipe.setFrom(from);
        pipe.setTo(to);
        pipe.setMeanFlowLps(2);
        pipe.setInvertStartM(98.0);
        pipe.setInvertEndM(97.0);
        return pipe;
    }

    private UtilityCrossing crossing(SewerPipe pipe, double distanceM) {
        UtilityCrossing crossing = Projects.add(project, SewerFactory.eINSTANCE.createUtilityCrossing());
        crossing.setPipe(pipe);
        crossing.setDistanceM(distanceM);
        return crossing;
    }

    @Test
    void theHalvesOfAReachShareItsFlowLocksAndCrossings() {
        Manhole middle = manhole(25);
        SewerPipe upper = pipe(manhole(0), middle);
        SewerPipe lower = pipe(middle, manhole(100));
        UtilityCrossing crossing = crossing(upper, 60);

        rules.split(upper, lower, 0.25, project);

        assertEquals(List.of(0.5, 1.5), List.of(upper.getMeanFlowLps(), lower.getMeanFlowLps()));
        assertEquals(
                Arrays.asList(98.0, null, null, 97.0),
                Arrays.asList(
                        upper.getInvertStartM(),
                        upper.getInvertEndM(),
                        lower.getInvertStartM(),
                        lower.getInvertEndM()));
        assertEquals(List.of(lower, 35.0), List.of(crossing.getPipe(), crossing.getDistanceM()));
    }

    @Test
    void aCrossingStaysInPlaceWhenItsReachIsReversed() {
        SewerPipe pipe = pipe(manhole(0), manhole(100));
        UtilityCrossing crossing = crossing(pipe, 60);

        rules.reversed(pipe);

        assertEquals(40, crossing.getDistanceM());
    }
}
