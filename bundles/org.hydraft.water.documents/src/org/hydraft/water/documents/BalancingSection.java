package org.hydraft.water.documents;

import static org.hydraft.water.documents.Words.say;
import static org.hydraft.water.documents.Words.sayIf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.documents.note.Note;
import org.hydraft.documents.note.NoteTable;
import org.hydraft.water.model.balance.BalancingResult;
import org.hydraft.water.model.balance.Friction;
import org.hydraft.water.model.balance.NetworkHydraulics;
import org.hydraft.water.model.balance.RingPipe;
import org.hydraft.water.model.balance.RingResult;
import org.hydraft.water.model.balance.RoundPipe;
import org.hydraft.water.model.balance.RoundResult;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.results.CaseResult;

/** The laws of head loss, the rings, and the rounds of a hand method where the engineer chose one. */
record BalancingSection(Calculation calculation, Note note) {
    private static final String HEAD_LOSS = "water.headloss";
    private static final String BALANCE = "water.balance";

    void write() {
        Map<String, List<String>> rings = calculation.results(RingPipe.TABLE).stream()
                .collect(Collectors.groupingBy(
                        RingPipe::id, LinkedHashMap::new, Collectors.mapping(RingPipe::pipe, Collectors.toList())));
        note.section(say(rings.isEmpty() ? "losses" : "balancing"));
        List<WaterPipe> pipes = calculation.rows(WaterPipe.class);
        note.paragraph(
                say(pipes.stream().anyMatch(pipe -> pipe.getMinorLoss() > 0) ? "losses.withLocal" : "losses.intro"),
                Text.join(
                        " ",
                        pipes.stream()
                                .map(WaterPipe::getLaw)
                                .filter(Friction::needsRoughness)
                                .distinct()
                                .map(law -> say("losses." + law))
                                .toList()),
                sayIf(
                        calculation
                                .result(NetworkHydraulics.KEY)
                                .filter(solved -> solved.network().isTimed())
                                .isPresent(),
                        "losses.timed"),
                sayIf(note.hasSteps(HEAD_LOSS), "losses.example"));
        String example = calculation.results(CaseResult.TABLE).get(0).id();
        note.skip(step -> step.topic().equals(HEAD_LOSS) && !step.caseId().equals(example));
        note.steps(HEAD_LOSS);
        NoteTable<String> table = NoteTable.of(say("rings.table"), List.copyOf(rings.keySet()))
                .text(say("rings.ring"), ring -> ring)
                .text(say("rings.pipes"), ring -> String.join(", ", rings.get(ring)))
                .group(say("rings.misclosure"));
        for (CaseResult each : calculation.results(CaseResult.TABLE)) {
            Map<String, RingResult> results = calculation.resultsById(RingResult.TABLE, each.id());
            table.figure(
                    Text.of(each.id()),
                    Unit.M.withDecimals(3),
                    ring -> results.containsKey(ring) ? results.get(ring).misclosureM() : null);
        }
        note.table(table, say("rings.intro", note.nextTable()));
        // The table has given the misclosures that are left.
        note.skip(step -> step.topic().equals(BALANCE) && step.formula() == null);
        calculation.results(BalancingResult.TABLE).forEach(this::rounds);
        note.steps(BALANCE);
    }

    private void rounds(BalancingResult result) {
        String caseId = result.id();
        Integer handRounds = result.handRounds();
        note.paragraph(
                say("rounds.intro", Words.loadCase(calculation, caseId), say("method." + result.method())),
                handRounds == null ? say("rounds.notReached") : say("rounds.reached", handRounds),
                say(
                        "rounds.all",
                        result.rounds(),
                        result.misclosureM(),
                        Math.ceil(result.differenceLps() * 1000) / 1000));
        note.steps(step -> step.topic().equals(BALANCE) && step.caseId().equals(caseId), true);
        note.table(
                NoteTable.of(
                                say("rounds.first", caseId),
                                calculation.results(RoundPipe.TABLE).stream()
                                        .filter(row -> row.caseId().equals(caseId) && row.round() == 1)
                                        .toList())
                        .results(RoundPipe.TABLE, row -> row, "id", "pipe")
                        .number(say("flow"), Unit.LPS.withDecimals(2), RoundPipe::flowLps)
                        .results(RoundPipe.TABLE, row -> row, "headloss_m")
                        .number(say("rounds.added"), Unit.LPS.withDecimals(2), RoundPipe::correctionLps),
                say("rounds.first.intro", note.nextTable()));
        int lastShown = handRounds == null ? Integer.MAX_VALUE : handRounds + 1;
        note.table(
                NoteTable.of(
                                say("rounds.table", caseId),
                                calculation.results(RoundResult.TABLE).stream()
                                        .filter(row -> row.caseId().equals(caseId) && row.round() <= lastShown)
                                        .toList())
                        .results(RoundResult.TABLE, row -> row, "round", "id", "misclosure_m", "slope")
                        .number(say("rounds.correction"), Unit.LPS.withDecimals(2), RoundResult::correctionLps)
                        .results(RoundResult.TABLE, row -> row, "contour"),
                say("rounds.table.intro", note.nextTable()));
    }
}
