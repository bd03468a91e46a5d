package org.hydraft.sewer.ui.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.profile.Level;
import org.hydraft.drawing.profile.Profile;
import org.hydraft.sewer.model.layout.Place;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.model.network.SewerPipe;
import org.hydraft.sewer.model.results.ReachResult;
import org.hydraft.sewer.sheets.SewerDrawings;
import org.hydraft.sewer.sheets.SewerRoute;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;
import org.hydraft.ui.sheets.preview.Handle;

/**
 * The profile of the sheets, with a handle at each invert, the locks of the live model, and what the latest calculation
 * has against each reach.
 */
final class EditableProfile {
    private static final Messages TEXTS = Messages.of(EditableProfile.class);
    private static final Pen LOCKED = Pen.THICK.colour(Pen.ORANGE);
    private static final Pen FREE = Pen.THIN.weight(0.35).colour(Pen.BLUE);
    private static final Pen BROKEN = Pen.THICK.weight(1).colour(Pen.RED);
    private static final double HANDLE_MM = 1.1;

    /** Handles stand this far into their reach, so that those of one manhole are apart. */
    private static final double INSET_MM = 3;

    private static final double MESSAGE_MM = 70;
    private static final int MOST_MESSAGES = 4;

    /** A reach between its inverts; where it has no design, along the ground or through its locks. */
    private record Span(SewerPipe pipe, Reach reach, Level start, Level end) {
        Level at(Lock lock) {
            return lock == Lock.START ? start : end;
        }

        Level middle() {
            return new Level((start.distanceM() + end.distanceM()) / 2, (start.levelM() + end.levelM()) / 2);
        }
    }

    private final Session session;
    private final List<Span> spans = new ArrayList<>();
    private final Profile.Figure figure;

    /** @param drawn the latest calculation that has a design, if any has */
    EditableProfile(Session session, Calculation drawn, SewerRoute route, double widthMm, double heightMm) {
        this.session = session;
        Map<String, ReachResult> laid = drawn.resultsById(ReachResult.TABLE, "");
        double startM = 0;
        for (Reach reach : route.reaches()) {
            if (session.find(reach.element()).orElse(null) instanceof SewerPipe pipe) {
                Optional<ReachResult> result = Optional.ofNullable(laid.get(reach.id()));
                spans.add(new Span(
                        pipe,
                        reach,
                        new Level(startM, levelM(Lock.START, pipe, result, reach.from())),
                        new Level(startM + reach.lengthM(), levelM(Lock.END, pipe, result, reach.to()))));
            }
            startM += reach.lengthM();
        }
        Profile profile = new SewerDrawings(drawn).profile(route);
        // An unseen line makes the scale span the locks too.
        spans.forEach(span ->
                Stream.of(span.start, span.end).forEach(level -> profile.line(Text.EMPTY, List.of(level), FREE)));
        markFindings(profile);
        figure = profile.overlay((drawing, toPaper) -> spans.forEach(span -> paintLocks(drawing, span, toPaper)))
                .measuredFigure(Words.language(), widthMm, heightMm);
    }

    private static double levelM(Lock lock, SewerPipe pipe, Optional<ReachResult> laid, Place place) {
        return lock.given(pipe).or(() -> laid.map(lock::of)).orElse(place.groundM() - 2);
    }

    Drawing drawing() {
        return figure.drawing();
    }

    private void markFindings(Profile profile) {
        Map<ElementRef, List<Finding>> findings =
                session.calculation().map(Calculation::findings).orElse(List.of()).stream()
                        .filter(finding -> finding.severity() == Severity.ERROR)
                        .collect(Collectors.groupingBy(Finding::element));
        List<Span> broken = spans.stream()
                .filter(span -> findings.containsKey(span.reach.element()))
                .toList();
        profile.overlay((drawing, toPaper) -> {
            for (Span span : broken) {
                List<Finding> own = findings.get(span.reach.element());
                List<Text> lines = broken.size() > MOST_MESSAGES
                        ? List.of(TEXTS.text("broken", own.size()))
                        : own.stream()
                                .flatMap(finding ->
                                        Lettering.NORMAL.wrap(Words.of(reason(finding)), MESSAGE_MM).stream())
                                .map(Text::of)
                                .toList();
                drawing.line(toPaper.apply(span.start), toPaper.apply(span.end), BROKEN)
                        .label(Label.at("broken/" + span.reach.id(), toPaper.apply(span.middle()), 1, lines)
                                .with(Label.Trait.ON_LEADER)
                                .lettered(Lettering.NORMAL.pen(BROKEN.weight(0.25))));
            }
        });
    }

    /** A fault without the names of its table and row, which its place makes plain. */
    private Text reason(Finding finding) {
        return session.calculation().flatMap(Calculation::refusal).stream()
                .flatMap(refusal -> refusal.faults().stream())
                .filter(fault -> fault.element().equals(finding.element()))
                .map(Fault::message)
                .findFirst()
                .orElse(finding.message());
    }

    private static void paintLocks(Drawing drawing, Span span, Function<Level, Xy> toPaper) {
        for (Lock lock : List.of(Lock.START, Lock.END)) {
            Xy at = handleAt(span, lock, toPaper);
            if (lock.given(span.pipe).isPresent()) {
                drawing.fill(Box.around(List.of(at)).grown(HANDLE_MM).corners(), LOCKED);
            } else {
                drawing.circle(at, HANDLE_MM, FREE);
            }
        }
        List<Text> locked = Stream.concat(
                        Lock.DIAMETER.given(span.pipe).map(size -> TEXTS.text("locked.diameter", size)).stream(),
                        Lock.SLOPE.given(span.pipe).map(slope -> TEXTS.text("locked.slope", 1000 * slope)).stream())
                .toList();
        if (!locked.isEmpty()) {
            drawing.label(Label.at("locked/" + span.reach.id(), toPaper.apply(span.middle()), 1, locked)
                    .lettered(Lettering.NORMAL.pen(LOCKED.weight(0.25))));
        }
    }

    private static Xy handleAt(Span span, Lock lock, Function<Level, Xy> toPaper) {
        Xy own = toPaper.apply(span.at(lock));
        Xy other = toPaper.apply(span.at(lock == Lock.START ? Lock.END : Lock.START));
        return own.towards(other, Math.min(0.25, INSET_MM / own.distance(other)));
    }

    List<Handle> handles() {
        return spans.stream()
                .flatMap(span -> Stream.of(Lock.START, Lock.END).map(lock -> handle(span, lock)))
                .toList();
    }

    private Handle handle(Span span, Lock lock) {
        Xy at = handleAt(span, lock, figure.toPaper());
        Level level = span.at(lock);
        double mmPerM = figure.toPaper().apply(level.raised(1)).y()
                - figure.toPaper().apply(level).y();
        // To the centimetre, as drawings give levels.
        ToDoubleFunction<Xy> levelM = to -> Math.round(100 * (level.levelM() + (to.y() - at.y()) / mmPerM)) / 100.0;
        return new Handle(
                at,
                span.reach.element(),
                to -> feedback(span, lock, levelM.applyAsDouble(to)),
                to -> session.edit(TEXTS.text("lock"), edits -> lock.set(span.pipe, levelM.applyAsDouble(to))),
                () -> session.edit(TEXTS.text("unlock"), edits -> lock.release(span.pipe)));
    }

    private Drawing feedback(Span span, Lock lock, double levelM) {
        Xy held = figure.toPaper().apply(new Level(span.at(lock).distanceM(), levelM));
        boolean isStart = lock == Lock.START;
        double groundM = (isStart ? span.reach.from() : span.reach.to()).groundM();
        return new Drawing(Words.language())
                .line(held, figure.toPaper().apply(isStart ? span.end : span.start), LOCKED.type(LineType.DASHED))
                .disc(held, HANDLE_MM, LOCKED)
                .text(
                        TEXTS.text("dragged", levelM, groundM - levelM),
                        held.plus(0, -6),
                        Lettering.HEADING.centred().pen(LOCKED));
    }
}
