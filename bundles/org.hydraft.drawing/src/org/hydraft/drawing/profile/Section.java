package org.hydraft.drawing.profile;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.drawing.display.Align;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.layout.Clipper;
import org.hydraft.drawing.sheet.Scale;

/** Draws what stands above the band of one stretch, upwards from y = 0. */
final class Section {
    /** Under the lowest level and over the highest, for the bends of the ordinates and for labels. */
    static final double FOOT_MM = 12;

    static final double HEAD_MM = 14;

    private static final Messages TEXTS = Messages.of(Section.class);
    private static final Pen ORDINATES = Pen.on(TEXTS.text("layer.ordinates")).weight(0.18);
    private static final Pen STRUCTURES = Pen.on(TEXTS.text("layer.structures")).weight(0.35);
    private static final double BEND_MM = 5;
    private static final double SHAFT_MM = 2;

    private final Profile profile;
    private final Stretch stretch;
    private final double lowestM;
    private final double highestM;

    Section(Profile profile, Stretch stretch) {
        this.profile = profile;
        this.stretch = stretch;
        DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
        Box route = new Box(stretch.fromM - Stretch.SAME_M, -1e9, stretch.toM + Stretch.SAME_M, 1e9);
        for (List<Level> outline : profile.outlines()) {
            List<Xy> points = outline.stream()
                    .map(level -> new Xy(level.distanceM(), level.levelM()))
                    .toList();
            Stream.concat(
                            points.stream().filter(route::contains),
                            Courses.clipped(points, route).stream().flatMap(List::stream))
                    .forEach(point -> levels.accept(point.y()));
        }
        lowestM = levels.getCount() == 0 ? 0 : levels.getMin();
        highestM = levels.getCount() == 0 ? 0 : levels.getMax();
    }

    double rangeM() {
        return highestM - lowestM;
    }

    /** The step of the level scale: round, and at least 8 mm. */
    private static double stepM(Scale vertical) {
        return new Scale(vertical.metres(8)).rounded().denominator();
    }

    private double datumM(Scale vertical) {
        return Math.floor((lowestM - vertical.metres(FOOT_MM)) / stepM(vertical)) * stepM(vertical);
    }

    double heightMm(Scale vertical) {
        return vertical.mm(highestM - datumM(vertical)) + HEAD_MM;
    }

    Function<Level, Xy> toPaper(Scale vertical) {
        double datum = datumM(vertical);
        return level -> new Xy(stretch.x(level.distanceM()), vertical.mm(level.levelM() - datum));
    }

    Drawing draw(Language language, Scale vertical) {
        Function<Level, Xy> toPaper = toPaper(vertical);
        Drawing route = new Drawing(language);
        for (Profile.Line line : profile.lines) {
            route.polyline(line.levels().stream().map(toPaper).toList(), line.pen());
        }
        profile.pipes.forEach(pipe -> pipe(route.of(pipe.element()), pipe, toPaper, vertical));
        profile.overlays.forEach(overlay -> overlay.paint(route, toPaper));
        double height = heightMm(vertical);
        // A route that goes on is cut at its last ordinate; at its true ends overlays may reach past.
        double left = stretch.x(stretch.fromM) - (stretch.fromM > profile.startM() ? 0.01 : Stretch.LEAD_MM);
        double right = stretch.x(stretch.toM) + (stretch.toM < profile.endM() ? 0.01 : Stretch.LEAD_MM);
        Drawing drawing = Clipper.clip(route, new Box(left, 0, right, height));
        ordinates(drawing, toPaper);
        structures(drawing, toPaper, vertical);
        levelScale(drawing, vertical, height);
        return drawing;
    }

    private static void pipe(Drawing drawing, Profile.Pipe pipe, Function<Level, Xy> toPaper, Scale vertical) {
        Xy from = toPaper.apply(pipe.from());
        Xy to = toPaper.apply(pipe.to());
        double bore = vertical.mm(pipe.diameterM());
        drawing.line(from, to, pipe.pen());
        if (bore >= 2) {
            drawing.line(from.plus(0, bore), to.plus(0, bore), pipe.pen());
        }
    }

    private void ordinates(Drawing drawing, Function<Level, Xy> toPaper) {
        List<List<Level>> outlines = Stream.concat(
                        profile.lines.stream().map(Profile.Line::levels),
                        profile.pipes.stream().map(pipe -> List.of(pipe.from(), pipe.to())))
                .toList();
        for (Stretch.Ordinate ordinate : stretch.ordinates) {
            double at = ordinate.distanceM();
            OptionalDouble highest = outlines.stream()
                    .flatMapToDouble(outline -> levelsAt(outline, at))
                    .max();
            Xy top = toPaper.apply(new Level(at, highest.orElse(lowestM)));
            drawing.of(ordinate.station().element())
                    .polyline(List.of(new Xy(ordinate.bandX(), 0), new Xy(top.x(), BEND_MM), top), ORDINATES);
        }
    }

    private static DoubleStream levelsAt(List<Level> line, double distanceM) {
        DoubleStream.Builder found = DoubleStream.builder();
        for (int i = 0; i < line.size(); i++) {
            Level here = line.get(i);
            Level before = line.get(Math.max(0, i - 1));
            if (Math.abs(here.distanceM() - distanceM) <= Stretch.SAME_M) {
                found.add(here.levelM());
            } else if (before.distanceM() < distanceM && here.distanceM() > distanceM) {
                found.add(before.levelM()
                        + (here.levelM() - before.levelM())
                                * (distanceM - before.distanceM())
                                / (here.distanceM() - before.distanceM()));
            }
        }
        return found.build();
    }

    private void structures(Drawing drawing, Function<Level, Xy> toPaper, Scale vertical) {
        for (Profile.Shaft shaft : profile.shafts.stream()
                .filter(each -> stretch.holds(each.bottom().distanceM()))
                .toList()) {
            Xy bottom = toPaper.apply(shaft.bottom());
            Xy top = toPaper.apply(new Level(shaft.bottom().distanceM(), shaft.topM()));
            drawing.of(shaft.element())
                    .rectangle(
                            new Box(bottom.x() - SHAFT_MM / 2, bottom.y(), top.x() + SHAFT_MM / 2, top.y()), STRUCTURES)
                    .label(Label.at(key("shaft", shaft.element(), shaft.bottom()), top, 0.5, List.of(shaft.note()))
                            .with(Label.Trait.ABOVE));
        }
        for (Profile.Crossing crossing : profile.crossings.stream()
                .filter(each -> stretch.holds(each.bottom().distanceM()))
                .toList()) {
            double radius = Math.max(0.8, vertical.mm(crossing.diameterM()) / 2);
            Xy centre = toPaper.apply(crossing.bottom()).plus(0, radius);
            drawing.of(crossing.element())
                    .circle(centre, radius, STRUCTURES)
                    .label(Label.at(
                                    key("crossing", crossing.element(), crossing.bottom()),
                                    centre,
                                    radius,
                                    crossing.lines())
                            .with(Label.Trait.ON_LEADER));
        }
        for (Profile.Remark remark : profile.remarks.stream()
                .filter(each -> stretch.holds(each.at().distanceM()))
                .toList()) {
            drawing.of(remark.element())
                    .label(Label.at(
                                    key("remark", remark.element(), remark.at()),
                                    toPaper.apply(remark.at()),
                                    0,
                                    remark.lines())
                            .with(Label.Trait.ON_LEADER));
        }
    }

    /** A route may pass an element twice, so the distance is part of the key. */
    private String key(String kind, ElementRef element, Level at) {
        return String.join("/", profile.id, kind, element.id(), String.valueOf(Math.round(at.distanceM())));
    }

    private void levelScale(Drawing drawing, Scale vertical, double heightMm) {
        double step = stepM(vertical);
        double stepMm = vertical.mm(step);
        double x = Stretch.CAPTIONS_MM;
        for (int i = 0; i * stepMm <= heightMm - 3; i++) {
            double y = i * stepMm;
            drawing.line(x - 3, y, x, y, ORDINATES);
            drawing.text(
                    Decimals.fixed(datumM(vertical) + i * step, step < 1 ? 2 : 0),
                    new Xy(x - 3.5, y + (i == 0 ? 0.8 : -1.2)),
                    Lettering.NORMAL.aligned(Align.RIGHT));
            if (i > 0) {
                Box piece = new Box(x - 1.5, y - stepMm, x, y);
                drawing.rectangle(piece, ORDINATES).fill(i % 2 == 1 ? piece.corners() : List.of(), ORDINATES);
            }
        }
    }

    /** For a sheet only: a figure is shown at any size, where they would be untrue. */
    void writeScales(Drawing drawing, Scale vertical) {
        drawing.textIn(TEXTS.text("horizontal", stretch.scale.text()), new Box(0, 6, 45, 11), Lettering.NORMAL);
        drawing.textIn(TEXTS.text("vertical", vertical.text()), new Box(0, 1, 45, 6), Lettering.NORMAL);
    }
}
