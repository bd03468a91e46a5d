package org.hydraft.drain.sheets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drain.model.field.Chamber;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;
import org.hydraft.drawing.view.ScaledView;

/** The section and plan of each sized chamber. Chambers that are built alike share a sheet. */
public final class ChamberSheets implements SheetSource {
    @Override
    public List<Page> pages(SheetContext context) {
        return Drainage.of(context.calculation()).map(ChamberSheets::views).orElse(List.of()).stream()
                .flatMap(view -> view.pages(context).stream())
                .toList();
    }

    public static List<ScaledView> views(Drainage drainage) {
        Map<ChamberDrawing, List<Integer>> alike = new LinkedHashMap<>();
        for (int chamber : drainage.chambers()) {
            ChamberDrawing.of(drainage, chamber)
                    .ifPresent(drawing -> alike.computeIfAbsent(drawing, key -> new ArrayList<>())
                            .add(chamber));
        }
        Messages texts = Messages.of(ChamberSheets.class);
        List<ScaledView> views = new ArrayList<>();
        alike.forEach((shape, chambers) -> {
            Chamber first = drainage.chamber(chambers.get(0));
            List<String> ids = chambers.stream()
                    .map(chamber -> drainage.chamber(chamber).id())
                    .toList();
            Text names = Text.of(ids.size() > 4 ? first.id() + ", …" : String.join(", ", ids));
            views.add(new ScaledView(
                            "drain-chamber-" + first.id(),
                            texts.text("chamber", names),
                            shape.extent(),
                            (drawing, viewport) -> shape.paint(drawing.of(first.ref()), viewport))
                    .scales(Scale.of(25, 40, 50, 75, 100, 200, 500, 1000))
                    .margin(30)
                    .beside(Notes.of(List.of(
                            texts.text("chamber.for", ids),
                            texts.text(
                                    "chamber.concrete",
                                    Objects.requireNonNull(
                                            drainage.station(chambers.get(0)).concreteM3())),
                            texts.text("chamber.deck", drainage.settings().getSuctionLiftM()),
                            texts.text("chamber.vacuum")))));
        });
        return views;
    }
}
