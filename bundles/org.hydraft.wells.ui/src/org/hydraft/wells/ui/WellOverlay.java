package org.hydraft.wells.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Project;
import org.hydraft.ui.network.field.PlanOverlay;
import org.hydraft.ui.session.Session;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.wells.model.input.Crossing;
import org.hydraft.wells.model.input.Device;
import org.hydraft.wells.model.input.Well;
import org.hydraft.wells.model.layout.Layout;
import org.hydraft.wells.model.layout.Shutdown;
import org.hydraft.wells.model.layout.Stop;
import org.hydraft.wells.model.layout.Stretch;

/** The wells on the plan of the water network, and what closing the selected pipe takes and costs. */
public final class WellOverlay implements PlanOverlay {
    private static final int HYDRANT_RGB = 0xd92d20;
    private static final int WELL_RGB = 0x44546a;
    private static final int CLOSE_RGB = 0x7a2e9e;
    private static final int CLOSED_RGB = 0xe2d3f7;
    private static final int CUT_OFF_RGB = 0xffc9d6;
    private static final int MOST_NAMED = 12;

    @Override
    public Content content(Session session) {
        return Wells.of(session)
                .map(detailing -> content(detailing.layout(), session.selection()))
                .orElse(Content.NONE);
    }

    private static Content content(Layout layout, List<ElementRef> selection) {
        List<Sign> signs = layout.sites().stream()
                .filter(site -> site.place().line() == 1)
                .map(site -> new Sign(
                        site.place().at(),
                        site.hydrant() ? HYDRANT_RGB : WELL_RGB,
                        site.place().isNode() ? 6.5 : 3.5,
                        site.id()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (selection.size() != 1 || !selection.get(0).table().equals("water_pipes")) {
            return new Content(signs, List.of(), List.of());
        }
        Shutdown shutdown = Shutdown.of(layout, selection.get(0).id());
        shutdown.valves()
                .forEach(valve -> signs.add(new Sign(valve.stop().place().at(), CLOSE_RGB, 11, "")));
        return new Content(
                signs,
                Stream.concat(
                                shutdown.closed().stream().map(each -> new Highlight(each.course(), CLOSED_RGB)),
                                shutdown.cutOff().stream().map(each -> new Highlight(each.course(), CUT_OFF_RGB)))
                        .toList(),
                notices(selection.get(0).id(), shutdown));
    }

    private static List<Text> notices(String pipe, Shutdown shutdown) {
        List<Text> valves = shutdown.valves().stream()
                .map(valve -> Wells.say(
                        valve.stop().well().isEmpty() ? "close.source" : "close.valve",
                        valve.stop().name(),
                        valve.pipe()))
                .toList();
        List<String> nodes = shutdown.dry().stream()
                .filter(stop -> stop.place().isNode())
                .map(stop -> stop.place().node())
                .toList();
        List<String> pipes = Stream.concat(shutdown.closed().stream(), shutdown.cutOff().stream())
                .map(Stretch::pipe)
                .distinct()
                .toList();
        return List.of(
                valves.isEmpty() ? Wells.say("close.none", pipe) : Wells.say("close", pipe, some(valves)),
                nodes.isEmpty() ? Wells.say("dry.pipes", some(pipes)) : Wells.say("dry", some(pipes), some(nodes)));
    }

    private static Text some(List<?> names) {
        return names.size() <= MOST_NAMED
                ? Wells.say("list", names)
                : Wells.say("list.more", names.subList(0, MOST_NAMED), names.size() - MOST_NAMED);
    }

    @Override
    public Optional<Runnable> opener(Session session, Element element, PlanPoint at, double reachM) {
        return Wells.of(session)
                .flatMap(detailing -> detailing.layout().stops().stream()
                        .map(Stop::place)
                        .filter(place -> place.host().equals(ElementRef.of(element))
                                && (place.isNode() || place.at().distanceM(at) <= reachM))
                        .min(Comparator.comparingDouble(place -> place.at().distanceM(at))))
                .map(place -> () -> WellEditor.open(place));
    }

    private static double lengthM(Link<?> link) {
        return link.getLengthM() == null ? Polyline.of(link).lengthM() : link.getLengthM();
    }

    private static double toMm(double metres) {
        return Math.max(0, Math.round(metres * 1000) / 1000.0);
    }

    @Override
    public void split(Link<?> first, Link<?> second, Project project) {
        double cutM = lengthM(first);
        WaterPipe rest = (WaterPipe) second;
        for (Well well : Projects.rows(project, Well.class)) {
            if (well.getPipe() == first && well.getDistanceM() != null && well.getDistanceM() > cutM) {
                well.setPipe(rest);
                well.setDistanceM(toMm(well.getDistanceM() - cutM));
            }
        }
        Projects.rows(project, Device.class).stream()
                .filter(device -> device.getPipe() == first
                        && device.getWell() != null
                        && (device.getWell().getNode() == second.getTo()
                                || device.getWell().getPipe() == rest))
                .forEach(device -> device.setPipe(rest));
        Projects.rows(project, Crossing.class).stream()
                .filter(crossing -> crossing.getPipe() == first && crossing.getFromM() >= cutM)
                .forEach(crossing -> {
                    crossing.setPipe(rest);
                    crossing.setFromM(toMm(crossing.getFromM() - cutM));
                    crossing.setToM(toMm(crossing.getToM() - cutM));
                });
    }

    @Override
    public void reversed(Link<?> link, Project project) {
        double lengthM = lengthM(link);
        Projects.rows(project, Well.class).stream()
                .filter(well -> well.getPipe() == link && well.getDistanceM() != null)
                .forEach(well -> well.setDistanceM(toMm(lengthM - well.getDistanceM())));
        Projects.rows(project, Device.class).stream()
                .filter(device -> device.getWell() != null
                        && device.getWell().getPipe() == link
                        && WellEdits.isOnLeg(device.getKind()))
                .forEach(device -> device.setBackward(!device.isBackward()));
        Projects.rows(project, Crossing.class).stream()
                .filter(crossing -> crossing.getPipe() == link)
                .forEach(crossing -> {
                    double fromM = crossing.getFromM();
                    crossing.setFromM(toMm(lengthM - crossing.getToM()));
                    crossing.setToM(toMm(lengthM - fromM));
                });
    }
}
