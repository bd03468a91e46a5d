package org.hydraft.basemap;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.junit.jupiter.api.Test;

class TracingTest {
    private static Tracing trace(List<PlanPoint> given, String... lines) {
        return Tracing.of(Arrays.stream(lines).map(Polyline::valueOf).toList(), given, 0.5);
    }

    private static List<String> runs(Tracing tracing) {
        return tracing.runs().stream()
                .map(run -> run.from() + "-" + run.to() + "/" + run.bends().size())
                .toList();
    }

    @Test
    void endsWithinTheToleranceJoinAndOthersDoNot() {
        assertEquals(
                List.of("0-1/1", "1-2/0", "3-4/0"),
                runs(trace(List.of(), "0 0; 5 5; 10 0", "10.3 0; 20 0", "20.6 0; 30 0")));
    }

    @Test
    void anEndThatTouchesALineSplitsIt() {
        assertEquals(List.of("0-1/0", "1-2/0", "1-3/0"), runs(trace(List.of(), "0 0; 20 0", "10 0.2; 10 9")));
    }

    @Test
    void linesThatCrossJoinOnlyAtASharedVertex() {
        assertEquals(2, trace(List.of(), "0 0; 20 0", "10 -9; 10 9").runs().size());
        assertEquals(
                4,
                trace(List.of(), "0 0; 10 0; 20 0", "10 -9; 10 0; 10 9").runs().size());
    }

    @Test
    void aLineDrawnTwiceIsOneRun() {
        assertEquals(List.of("0-1/1"), runs(trace(List.of(), "0 0; 5 5; 10 0", "10 0; 5 5; 0 0")));
    }

    @Test
    void aClosedLineBecomesTwoRuns() {
        assertEquals(List.of("0-1/1", "1-0/1"), runs(trace(List.of(), "0 0; 9 0; 9 9; 0 9; 0 0")));
    }

    @Test
    void givenNodesKeepTheirPlacesAndAreUsed() {
        Tracing tracing = trace(List.of(new PlanPoint(99, 99), new PlanPoint(5, 0.1)), "0 0; 10 0");
        assertEquals(List.of("2-1/0", "1-3/0"), runs(tracing));
        assertEquals(new PlanPoint(99, 99), tracing.nodes().get(0));
    }
}
