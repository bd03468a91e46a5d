package org.hydraft.wells.sheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.block.SheetTable;
import org.hydraft.drawing.display.Align;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.wells.model.detail.Count;
import org.hydraft.wells.model.detail.DetailedWell;
import org.hydraft.wells.model.detail.Detailing;
import org.hydraft.wells.model.detail.Part;
import org.hydraft.wells.model.detail.WellDesign;
import org.hydraft.wells.model.layout.Place;
import org.hydraft.wells.model.results.ThrustResult;

/** The table of wells, the specification by well, and the list of what lies in the ground between them. */
final class WellTables {
    private static final int TYPES_TO_A_TABLE = 24;

    private final Detailing detailing;
    private final Positions positions;

    WellTables(Detailing detailing, Positions positions) {
        this.detailing = detailing;
        this.positions = positions;
    }

    private static Text count(List<Count> parts, String mark) {
        return parts.stream()
                .filter(each -> each.part().mark().equals(mark))
                .map(each -> Words.whole(each.count()))
                .findFirst()
                .orElse(Text.EMPTY);
    }

    /** After standard design 901-09-11.84. */
    List<Block> wells() {
        List<Count> precast = detailing.totals().stream()
                .filter(each -> each.part().group() == Part.Group.PRECAST)
                .toList();
        SheetTable table = new SheetTable(Text.EMPTY).heights(24, 6);
        Stream.of(
                        "well:16",
                        "place:38",
                        "diameters:26",
                        "type:10",
                        "chamber:22",
                        "coverLevel:16",
                        "pipeDepth:16",
                        "depth:16",
                        "working:16",
                        "neck:18",
                        "concrete:14",
                        "ladder:16")
                .map(column -> column.split(":"))
                .forEach(column ->
                        table.column(Words.say("column." + column[0]), Double.parseDouble(column[1]), Align.CENTRE));
        precast.forEach(each -> table.column(Text.of(each.part().mark()), 14, Align.CENTRE));
        table.group(Words.say("column.precast"), precast.size());
        for (DetailedWell well : detailing.wells()) {
            table.row(
                    well.site().element(),
                    Stream.concat(
                                    row(well).stream(),
                                    precast.stream()
                                            .map(each -> count(
                                                    well.design().parts(),
                                                    each.part().mark())))
                            .toList());
        }
        List<Text> totals = new ArrayList<>(
                List.of(Words.say("total"), Words.whole(detailing.wells().size())));
        totals.addAll(Collections.nCopies(8, Text.EMPTY));
        totals.add(Decimals.fixed(
                detailing.wells().stream()
                        .mapToDouble(well -> well.design().castM3(false))
                        .sum(),
                2));
        totals.add(Text.EMPTY);
        precast.forEach(each -> totals.add(Words.whole(each.count())));
        return List.of(table.row(ElementRef.NONE, totals));
    }

    private static List<Text> row(DetailedWell well) {
        WellDesign design = well.design();
        Place place = well.site().place();
        Text where = place.isNode()
                ? Words.say("node", place.node())
                : Words.say(place.line() > 1 ? "onLine" : "onPipe", place.pipe(), place.distanceM(), place.line());
        double concreteM3 = design.castM3(false);
        return List.of(
                Text.of(well.id()),
                where,
                Text.of(well.arms().stream()
                        .map(leg -> leg.spec().dnMm())
                        .distinct()
                        .sorted(Comparator.reverseOrder())
                        .map(String::valueOf)
                        .collect(Collectors.joining(", "))),
                Words.whole(design.number()),
                Text.of(design.chamber().plan().label()),
                Decimals.fixed(place.groundM() + design.riseMm() / 1000.0, 2),
                Words.whole(design.pipeDepthMm()),
                Words.whole(design.stack().depthMm()),
                Words.whole(design.stack().workingHeightMm()),
                Words.whole(design.stack().neckMm()),
                concreteM3 > 0 ? Decimals.fixed(concreteM3, 2) : Text.EMPTY,
                Words.whole(design.stack().workingHeightMm()));
    }

    /** Form 8 of GOST 21.101, with a column for the wells of each type. */
    List<Block> byWell() {
        List<List<DetailedWell>> types = detailing.types();
        List<Block> blocks = new ArrayList<>();
        for (int first = 0; first < types.size(); first += TYPES_TO_A_TABLE) {
            blocks.add(byWell(types.subList(first, Math.min(types.size(), first + TYPES_TO_A_TABLE))));
        }
        blocks.add(Notes.of(List.of(
                Words.say("note.byWell"),
                Words.say("note.positions"),
                Words.say(
                        Count.withoutMass(detailing.totals()) == 0 ? "note.mass" : "note.massIncomplete",
                        Count.knownMassKg(detailing.totals())))));
        return blocks;
    }

    private SheetTable byWell(List<List<DetailedWell>> types) {
        SheetTable table = new SheetTable(Text.EMPTY)
                .heights(16, 5)
                .column(Words.say("column.position"), 10, Align.CENTRE)
                .column(Words.say("column.mark"), 45, Align.LEFT);
        types.forEach(type -> table.column(Words.whole(type.get(0).design().number()), 10, Align.CENTRE));
        table.group(Words.say(types.size() > 3 ? "column.byType" : "column.type"), types.size())
                .column(Words.say("column.total"), 18, Align.CENTRE)
                .column(Words.say("column.mass"), 16, Align.RIGHT);
        table.row(
                ElementRef.NONE,
                Stream.concat(
                                Stream.of(Text.EMPTY, Words.say("row.wells")),
                                types.stream().map(type -> Words.whole(type.size())))
                        .toList());
        Set<String> used = types.stream()
                .flatMap(type -> type.get(0).design().parts().stream())
                .map(each -> each.part().mark())
                .collect(Collectors.toSet());
        for (Count total : positions.inOrder(detailing.totals())) {
            String mark = total.part().mark();
            if (used.contains(mark)) {
                List<Text> cells = new ArrayList<>(List.of(Words.whole(positions.of(mark)), Text.of(mark)));
                types.forEach(type -> cells.add(count(type.get(0).design().parts(), mark)));
                cells.addAll(List.of(
                        Words.whole(total.count()), Words.figure(total.part().massKg(), 1)));
                table.row(ElementRef.NONE, cells);
            }
        }
        return table;
    }

    List<Block> inGround(List<ThrustResult> blocks) {
        SheetTable bends = new SheetTable(Words.say("bends"))
                .heights(12, 6)
                .column(Words.say("column.well"), 25, Align.CENTRE)
                .column(Words.say("column.pipe"), 45, Align.CENTRE)
                .column(Words.say("column.position"), 15, Align.CENTRE)
                .column(Words.say("column.mark"), 70, Align.LEFT)
                .column(Words.say("column.block"), 30, Align.CENTRE);
        detailing.wells().forEach(well -> well.bends()
                .forEach(bend -> bends.row(
                        well.site().element(),
                        List.of(
                                Text.of(well.id()),
                                Text.of(detailing
                                        .layout()
                                        .stretches()
                                        .get(bend.stretch())
                                        .pipe()),
                                Words.whole(positions.of(bend.part().mark())),
                                Text.of(bend.part().mark()),
                                bend.blocked() ? Words.say("yes") : Text.EMPTY))));
        SheetTable thrusts = new SheetTable(Words.say("blocks")).heights(16, 6);
        Stream.of("block:14", "well:18", "pipe:25", "kind:24", "x:20", "y:20", "force:20", "bearing:22", "concrete:22")
                .map(column -> column.split(":"))
                .forEach(column ->
                        thrusts.column(Words.say("column." + column[0]), Double.parseDouble(column[1]), Align.CENTRE));
        blocks.forEach(row -> thrusts.row(
                new ElementRef("water_pipes", row.pipe()),
                List.of(
                        Text.of(row.id()),
                        Text.of(row.well()),
                        Text.of(row.pipe()),
                        Words.say("thrust." + row.kind()),
                        Decimals.fixed(row.xM(), 1),
                        Decimals.fixed(row.yM(), 1),
                        Decimals.fixed(row.forceKn(), 1),
                        Words.figure(row.bearingM2(), 2),
                        Words.figure(row.concreteM3(), 2))));
        return Stream.of(bends, thrusts)
                .filter(table -> !table.isEmpty())
                .map(Block.class::cast)
                .toList();
    }
}
