package org.hydraft.sewer.ui;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.sewer.model.layout.Catchments;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.model.layout.SewerTree;
import org.hydraft.sewer.model.network.SewerPipe;
import org.hydraft.sewer.model.norms.SewerNorms;
import org.hydraft.sewer.model.results.CrossingResult;
import org.hydraft.sewer.model.results.ManholeResult;
import org.hydraft.sewer.model.results.SewerSummary;
import org.hydraft.sewer.sheets.SewerWords;
import org.hydraft.sewer.ui.profile.ProfileEditor;
import org.hydraft.ui.network.field.PlanOverlay;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;

/** What the design adds to the plan: catchments, drops, lift stations, crossings and the cost. */
public final class SewerOverlay implements PlanOverlay {
    private static final Messages TEXTS = Messages.of(SewerOverlay.class);
    private static final int[] CATCHMENT_RGB = {0x4f9d55, 0xc98a2b, 0x7a68c4, 0x2d9aa8, 0xc4607d, 0x8a9a2b, 0x4f79c4};
    private static final int STRUCTURE_RGB = 0xb4530a;
    private static final int CROSSING_RGB = 0x1673c4;
    private static final int CHOSEN_RGB = 0xf3dfb8;

    @Override
    public Content content(Session session) {
        return session.calculation()
                .map(calculation -> content(session, calculation))
                .orElse(Content.NONE);
    }

    private static Content content(Session session, Calculation calculation) {
        Map<String, Reach> reaches = new HashMap<>();
        calculation.result(SewerTree.KEY).ifPresent(tree -> tree.reaches()
                .forEach(reach -> reaches.put(reach.id(), reach)));
        List<Sign> signs = structures(calculation, reaches);
        List<Highlight> highlights = new ArrayList<>();
        List<Tint> tints = new ArrayList<>();
        Map<String, Integer> colours = new HashMap<>();
        for (Catchments.Part part :
                calculation.result(Catchments.KEY).map(Catchments::parts).orElse(List.of())) {
            colours.putIfAbsent(part.pipe(), CATCHMENT_RGB[colours.size() % CATCHMENT_RGB.length]);
            part.outlines().forEach(outline -> tints.add(new Tint(outline.points(), colours.get(part.pipe()))));
            if (session.isSelected(new ElementRef(Reach.TABLE, part.pipe())) || session.isSelected(part.element())) {
                part.outlines().forEach(outline -> highlights.add(new Highlight(outline.points(), CHOSEN_RGB)));
            }
            signs.add(new Sign(
                    part.inside(), colours.get(part.pipe()), 1, Words.of(TEXTS.text("catchment", part.areaHa()))));
        }
        List<Text> notices = calculation.results(SewerSummary.TABLE).stream()
                .map(summary -> TEXTS.text("cost", summary.cost(), summary.drops(), summary.liftStations()))
                .toList();
        return new Content(signs, highlights, notices, tints);
    }

    private static List<Sign> structures(Calculation calculation, Map<String, Reach> reaches) {
        Map<String, ManholeResult> joints = calculation.resultsById(ManholeResult.TABLE, "");
        List<Sign> signs = new ArrayList<>();
        for (Reach reach : joints.isEmpty() ? List.<Reach>of() : reaches.values()) {
            ManholeResult joint = joints.get(reach.from().id());
            if (joint.liftM() > 0) {
                signs.add(new Sign(reach.from().at(), STRUCTURE_RGB, 13, Words.of(TEXTS.text("lift", joint.liftM()))));
            } else if (SewerNorms.isDrop(joint.dropM())) {
                signs.add(new Sign(reach.from().at(), STRUCTURE_RGB, 9, Words.of(TEXTS.text("drop", joint.dropM()))));
            }
        }
        calculation
                .results(CrossingResult.TABLE)
                .forEach(crossing -> signs.add(new Sign(
                        reaches.get(crossing.pipe()).pointAt(crossing.distanceM()),
                        CROSSING_RGB,
                        5,
                        Words.of(SewerWords.utility(crossing.kind())))));
        return signs;
    }

    @Override
    public Optional<Runnable> opener(Session session, Element element, PlanPoint at, double reachM) {
        return element instanceof SewerPipe
                ? Optional.of(() -> {
                    session.select(List.of(ElementRef.of(element)));
                    Parts.showEditor(ProfileEditor.ID);
                })
                : Optional.empty();
    }
}
