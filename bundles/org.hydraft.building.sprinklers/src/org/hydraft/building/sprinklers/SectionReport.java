package org.hydraft.building.sprinklers;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.building.model.Worksheet;
import org.hydraft.building.model.norms.HeadType;
import org.hydraft.building.model.norms.SprinklerSize;
import org.hydraft.building.model.sprinklers.ChainStep;
import org.hydraft.building.model.sprinklers.FlowInPipe;
import org.hydraft.building.model.sprinklers.HeadAtNode;
import org.hydraft.building.model.sprinklers.OpenHead;
import org.hydraft.building.model.sprinklers.SectionResult;
import org.hydraft.building.model.systems.SprinklerNode;
import org.hydraft.building.model.systems.SprinklerPipe;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Choice;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.model.project.Element;
import org.hydraft.numerics.graph.Graph;

/** The heads and flows of a solved section as results, with what is wrong with them. */
final class SectionReport {
    private static final Messages TEXTS = Messages.of(SectionReport.class);
    private static final double GREATEST_VELOCITY_MPS = 10;
    private static final double STILL_LPS = 1e-4;
    private static final double EXACT_M = 1e-4;

    private final SolverContext context;
    private final Section section;
    private final Sizer.Design design;
    private final Solution solution;
    private final Graph graph;
    private final double[] resistances;
    private final String id;

    SectionReport(SolverContext context, Section section, Sizer.Design design, Solution solution) {
        this.context = context;
        this.section = section;
        this.design = design;
        this.solution = solution;
        graph = section.graph();
        resistances = section.resistances(design.sizes());
        id = section.scope().id();
    }

    void write() {
        List<FlowInPipe> flows =
                IntStream.range(0, graph.edgeCount()).mapToObj(this::pipe).toList();
        context.add(FlowInPipe.TABLE, inRowOrder(flows, FlowInPipe::id, context.rows(SprinklerPipe.class)));
        List<HeadAtNode> heads = IntStream.range(0, graph.nodeCount())
                .mapToObj(node -> new HeadAtNode(name(node), solution.headsM()[node], solution.dischargesLps()[node]))
                .toList();
        context.add(HeadAtNode.TABLE, inRowOrder(heads, HeadAtNode::id, context.rows(SprinklerNode.class)));
        context.add(
                OpenHead.TABLE,
                IntStream.of(design.worst().heads()).mapToObj(this::head).toList());

        int dictating = dictating();
        context.add(ChainStep.TABLE, steps(dictating));
        SectionResult result = new SectionResult(
                id,
                solution.inletFlowLps(),
                solution.headsM()[section.inlet()],
                name(dictating),
                marginM(dictating),
                flows.stream().mapToDouble(FlowInPipe::velocityMps).max().orElse(0));
        context.add(SectionResult.TABLE, List.of(result));
        context.summarise(TEXTS.text(
                "summary",
                section.scope().suffix(),
                result.inletFlowLps(),
                result.inletHeadM(),
                result.dictatingNode(),
                result.marginM()));
        explain(dictating);
    }

    private static <R> List<R> inRowOrder(List<R> results, Function<R, String> idOf, List<? extends Element> rows) {
        Map<String, R> byId = results.stream().collect(Collectors.toMap(idOf, result -> result));
        return rows.stream()
                .map(Element::getId)
                .filter(byId::containsKey)
                .map(byId::get)
                .toList();
    }

    private String name(int node) {
        return section.nodes().get(node).getId();
    }

    private double marginM(int head) {
        double marginM = solution.headsM()[head] - section.neededHeadsM()[head];
        return Math.abs(marginM) < EXACT_M ? 0 : marginM;
    }

    /** Of heads with the same margin, that of the first row. */
    private int dictating() {
        int[] open = design.worst().heads();
        double leastM = IntStream.of(open).mapToDouble(this::marginM).min().orElseThrow();
        List<SprinklerNode> rows = context.rows(SprinklerNode.class);
        return IntStream.of(open)
                .filter(head -> marginM(head) <= leastM + EXACT_M)
                .boxed()
                .min(Comparator.comparingInt(
                        head -> rows.indexOf(section.nodes().get(head))))
                .orElseThrow();
    }

    private FlowInPipe pipe(int index) {
        SprinklerPipe pipe = section.pipes().get(index);
        SprinklerSize size = design.sizes().get(index);
        double flowLps = Math.abs(solution.flowsLps()[index]) < STILL_LPS ? 0 : solution.flowsLps()[index];
        double velocityMps = Section.velocityMps(flowLps, size);
        if (pipe.getDiameterMm() == null) {
            context.choose(Choice.of(pipe, "diameter_mm", size.diameterMm()));
        }
        if (velocityMps > GREATEST_VELOCITY_MPS) {
            if (pipe.getDiameterMm() == null
                    && size.equals(section.sizes()
                            .get(index)
                            .get(section.sizes().get(index).size() - 1))) {
                throw Refusal.noSolution(Fault.of(
                        pipe, "diameter_mm", TEXTS.text("noSizeWillDo", Math.abs(flowLps), size.diameterMm())));
            }
            context.report(Finding.of(
                            Severity.WARNING,
                            "sprinkler.high_velocity",
                            ElementRef.of(pipe),
                            TEXTS.text("tooFast", pipe.getId(), velocityMps, GREATEST_VELOCITY_MPS))
                    .measuring(velocityMps, GREATEST_VELOCITY_MPS, Unit.MPS)
                    .under(TEXTS.text("norm")));
        }
        return new FlowInPipe(
                pipe.getId(),
                flowLps,
                velocityMps,
                resistances[index] * flowLps * flowLps,
                size.diameterMm(),
                section.lengthsM()[index],
                id);
    }

    private OpenHead head(int index) {
        SprinklerNode head = section.nodes().get(index);
        double headM = solution.headsM()[index];
        double neededM = section.neededHeadsM()[index];
        double greatestM = HeadType.of(head.getKFactor(), context.catalogue(HeadType.CATALOGUE))
                .maxHeadM();
        if (marginM(index) < 0) {
            context.report(Finding.of(
                            Severity.ERROR,
                            "sprinkler.low_head",
                            ElementRef.of(head),
                            TEXTS.text(
                                    "lowHead",
                                    head.getId(),
                                    headM,
                                    neededM,
                                    design.worst().requiredHeadM()))
                    .measuring(headM, neededM, Unit.M)
                    .under(TEXTS.text("norm")));
        } else if (headM > greatestM) {
            context.report(Finding.of(
                            Severity.WARNING,
                            "sprinkler.high_head",
                            ElementRef.of(head),
                            TEXTS.text("highHead", head.getId(), headM, greatestM))
                    .measuring(headM, greatestM, Unit.M)
                    .under(TEXTS.text("norm")));
        }
        double areaM2 = section.areaM2(index);
        return new OpenHead(
                head.getId(), id, areaM2, neededM, marginM(index), solution.dischargesLps()[index] / areaM2);
    }

    private double inflowLps(int pipe, int node) {
        return -graph.directionFrom(pipe, node) * solution.flowsLps()[pipe];
    }

    /** The dictating path first, from its head back to the inlet by the greatest inflows; then the rest, likewise upstream. */
    private List<ChainStep> steps(int dictating) {
        Set<Integer> path = new LinkedHashSet<>();
        int node = dictating;
        for (Optional<Integer> pipe = feeding(node); pipe.isPresent() && path.add(pipe.get()); pipe = feeding(node)) {
            node = graph.other(pipe.get(), node);
        }
        Stream<Integer> others = IntStream.range(0, graph.edgeCount())
                .filter(pipe -> !path.contains(pipe) && Math.abs(solution.flowsLps()[pipe]) >= STILL_LPS)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        pipe -> solution.headsM()[fed(pipe)] + section.elevationM(fed(pipe))));
        return Stream.concat(path.stream(), others)
                .map(pipe -> step(pipe, path.contains(pipe)))
                .toList();
    }

    private Optional<Integer> feeding(int node) {
        return IntStream.of(graph.edgesAt(node))
                .filter(pipe -> inflowLps(pipe, node) >= STILL_LPS)
                .boxed()
                .max(Comparator.comparingDouble(pipe -> inflowLps(pipe, node)));
    }

    private int fed(int pipe) {
        return solution.flowsLps()[pipe] > 0 ? graph.to(pipe) : graph.from(pipe);
    }

    private ChainStep step(int pipe, boolean dictating) {
        int node = fed(pipe);
        int upstream = graph.other(pipe, node);
        double flowLps = Math.abs(solution.flowsLps()[pipe]);
        SprinklerSize size = design.sizes().get(pipe);
        return new ChainStep(
                section.pipes().get(pipe).getId(),
                id,
                name(node),
                solution.headsM()[node],
                solution.dischargesLps()[node],
                flowLps,
                size.diameterMm(),
                section.lengthsM()[pipe],
                size.k1(),
                resistances[pipe] * flowLps * flowLps,
                section.elevationM(node) - section.elevationM(upstream),
                name(upstream),
                solution.headsM()[upstream],
                dictating);
    }

    private void explain(int dictating) {
        Worksheet sheet = Symbols.sheet(context, section);
        double k = section.nodes().get(dictating).getKFactor();
        sheet.calculate(
                "H_need = max((i * f / k)^2, H_min)",
                section.values().getIntensityLpsm2(),
                section.areaM2(dictating),
                k,
                HeadType.of(k, context.catalogue(HeadType.CATALOGUE)).minHeadM());
        sheet.calculate("q_d = k * sqrt(H_d)", k, Math.max(0, solution.headsM()[dictating]));
    }
}
