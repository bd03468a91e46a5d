package org.hydraft.wells.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.hydraft.chambers.Layer;
import org.hydraft.chambers.Paving;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.block.SheetTable;
import org.hydraft.drawing.display.Align;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.label.Labeller;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.Pages;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.wells.model.detail.Count;
import org.hydraft.wells.model.detail.DetailedWell;
import org.hydraft.wells.model.detail.Part;
import org.hydraft.wells.model.detail.Piece;
import org.hydraft.wells.model.detail.Port;
import org.hydraft.wells.model.detail.WellDesign;
import org.hydraft.wells.model.input.DeviceKind;

/** The sheet of one type of well: section, plan, parts list and notes. */
final class WellPage {
    private static final int MOST_NAMED = 60;
    private static final int THICKEST_FLANGE_MM = 80;

    private WellPage() {}

    static List<Page> of(SheetContext context, List<DetailedWell> alike, Positions positions) {
        DetailedWell first = alike.get(0);
        WellDesign design = first.design();
        WellDrawing drawing = new WellDrawing(first, positions, context.language());
        Map<String, Xy> moved = context.movedLabels();
        List<Block> blocks = List.of(
                Block.of(Labeller.place(drawing.section(), moved)),
                Block.of(Labeller.place(
                        drawing.plan(outlet -> alike.size() == 1 && outlet.device() == null
                                ? List.of(Words.say(
                                        "outlet.of",
                                        first.arms().get(outlet.arm()).pipe()))
                                : List.of()),
                        moved)),
                whole(parts(design, positions, first.site().element()), context.language()),
                Notes.of(notes(alike)));
        Text title = alike.size() == 1
                ? Words.say("title.well", design.number(), first.id())
                : Words.say("title.wells", design.number(), first.id(), alike.size() - 1);
        return Pages.of(context, "well-" + design.number(), title, blocks).stream()
                .map(page -> new Page(
                        page.id(), page.title(), WellDrawing.SCALE.text(), page.paper(), page.form(), page.content()))
                .toList();
    }

    /** Form 7 of GOST 21.101, with the room of the standard given to the name. */
    private static SheetTable parts(WellDesign design, Positions positions, ElementRef well) {
        SheetTable table = new SheetTable(Words.say("parts"))
                .column(Words.say("column.position"), 10, Align.CENTRE)
                .column(Words.say("column.mark"), 35, Align.LEFT)
                .column(Words.say("column.name"), 85, Align.LEFT)
                .column(Words.say("column.count"), 10, Align.CENTRE)
                .column(Words.say("column.mass"), 15, Align.RIGHT)
                .column(Words.say("column.note"), 30, Align.LEFT)
                .heights(12, 6);
        for (Count count : positions.inOrder(design.parts())) {
            Part part = count.part();
            Double massKg = part.massKg();
            table.row(
                    well,
                    List.of(
                            Words.whole(positions.of(part.mark())),
                            Text.of(part.mark()),
                            named(part, design),
                            Words.whole(count.count()),
                            massKg == null ? Text.EMPTY : Decimals.brief(massKg),
                            part.basis().remark()));
        }
        for (Layer layer : design.castLayers()) {
            table.row(
                    well,
                    List.of(
                            Text.EMPTY,
                            Text.EMPTY,
                            Words.say("cast", layer.description(), layer.heightMm()),
                            Text.EMPTY,
                            Text.EMPTY,
                            Words.say(
                                    "volume",
                                    Words.figure(layer.concreteM3(), layer.kind() == Layer.Kind.MORTAR ? 3 : 2))));
        }
        return table;
    }

    /** A spigot is drawn broken off, and a welded fitting is made to order, so their sizes are written. */
    private static Text named(Part part, WellDesign design) {
        return design.pieces().stream()
                .filter(piece -> piece.part().mark().equals(part.mark())
                        && piece.ports().size() > 1
                        && (piece.role() == Piece.Role.ADAPTER || part.basis() == Part.Basis.MADE))
                .findFirst()
                .map(piece -> Text.join(
                        ", ",
                        Stream.concat(Stream.of(part.name()), sizes(piece)).toList()))
                .orElse(part.name());
    }

    private static Stream<Text> sizes(Piece piece) {
        ToIntFunction<Port> reachMm = port -> (int) port.face().distanceMm(piece.centre())
                + Math.abs(port.face().z() - piece.centre().z());
        int lengthMm = piece.ports().stream().limit(2).mapToInt(reachMm).sum();
        return Stream.concat(
                Stream.of(Words.say("size.run", lengthMm)).filter(size -> lengthMm > THICKEST_FLANGE_MM),
                piece.ports().stream()
                        .skip(2)
                        .map(port -> Map.entry(
                                port.end() == Port.End.SEAT ? "size.seat" : "size.branch", reachMm.applyAsInt(port)))
                        .distinct()
                        .map(size -> Words.say(size.getKey(), size.getValue())));
    }

    private static List<Text> notes(List<DetailedWell> alike) {
        WellDesign design = alike.get(0).design();
        List<Text> notes = new ArrayList<>();
        notes.add(Words.say(
                alike.size() > MOST_NAMED ? "note.manyWells" : "note.wells",
                alike.stream().limit(MOST_NAMED).map(DetailedWell::id).toList()));
        notes.add(Words.say("note.levels"));
        notes.add(Words.say("note.joints"));
        notes.add(Words.say("note.opening"));
        if (!design.chamber().plan().round()) {
            notes.add(Words.say("note.box"));
        }
        if (design.coatingM2() > 0) {
            notes.add(Words.say("note.wet", design.coatingM2()));
        }
        if (design.riseMm() == Paving.LAWN.riseMm()) {
            notes.add(Words.say("note.apron"));
        }
        if (design.outlets().stream().anyMatch(outlet -> outlet.device() == DeviceKind.STANDPIPE)) {
            notes.add(Words.say("note.standpipe"));
        }
        int blank = Count.withoutMass(design.parts());
        notes.add(Words.say(blank == 0 ? "note.mass" : "note.massIncomplete", Count.knownMassKg(design.parts())));
        return notes;
    }

    /** In one piece, unless it is too long for the column over the title block of A3. */
    private static Block whole(SheetTable table, Language language) {
        Drawing drawn = table.drawWhole(language);
        return drawn.bounds().height() <= 215 ? Block.of(drawn) : table;
    }
}
