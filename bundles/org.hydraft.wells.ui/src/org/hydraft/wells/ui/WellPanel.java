package org.hydraft.wells.ui;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.hydraft.chambers.ChamberPlan;
import org.hydraft.core.text.Text;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;
import org.hydraft.wells.model.detail.Count;
import org.hydraft.wells.model.detail.DetailedWell;
import org.hydraft.wells.model.detail.Detailing;
import org.hydraft.wells.model.detail.Piece;
import org.hydraft.wells.model.input.DeviceKind;
import org.hydraft.wells.model.layout.Leg;
import org.hydraft.wells.model.layout.Site;
import org.hydraft.wells.sheets.Positions;

/** Beside the drawing: the devices of each leg, the chamber, the swap of the picked part, and the parts with their totals. */
final class WellPanel extends Composite {
    private static final List<DeviceKind> USUAL = List.of(DeviceKind.VALVE, DeviceKind.DRAIN, DeviceKind.SERVICE);

    private final Session session;
    private final Composite legs = new Composite(this, SWT.NONE);
    private final Combo chamber;
    private final Combo swap;
    private final Table parts;
    private Optional<DetailedWell> shown = Optional.empty();
    private Optional<Piece> picked = Optional.empty();

    /** @param onPart hears the mark of the part that is picked in the list */
    WellPanel(Composite parent, Session session, Consumer<String> onPart) {
        super(parent, SWT.NONE);
        this.session = session;
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(5, 3).applyTo(this);
        GridLayoutFactory.fillDefaults()
                .numColumns(1 + USUAL.size())
                .spacing(6, 0)
                .applyTo(legs);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(legs);
        chamber = combo("chamber");
        chamber.addListener(
                SWT.Selection,
                event -> edit(Wells.say("fixChamber"), (wells, site) -> wells.lock(site)
                        .setChamber(chamber.getSelectionIndex() == 0 ? null : chamber.getText())));
        swap = combo("swap");
        swap.addListener(
                SWT.Selection,
                event -> picked.ifPresent(piece ->
                        edit(Wells.say("swapPart"), (wells, site) -> wells.swap(site, piece, swap.getText()))));
        parts = new Table(this, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        parts.setHeaderVisible(true);
        Stream.of("item", "mark", "count", "total")
                .forEach(key -> new TableColumn(parts, SWT.LEFT).setText(Wells.words("column." + key)));
        parts.addListener(SWT.Selection, event -> onPart.accept(((TableItem) event.item).getText(1)));
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(0, 0).applyTo(parts);
    }

    private Combo combo(String key) {
        new Label(this, SWT.NONE).setText(Wells.words(key));
        Combo combo = new Combo(this, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(combo);
        return combo;
    }

    /** Until the results are fresh, the well that is shown may not be the one in the model. */
    private void edit(Text label, BiConsumer<WellEdits, Site> change) {
        shown.filter(well -> !session.isStale())
                .ifPresent(well ->
                        session.edit(label, edits -> change.accept(new WellEdits(session, edits), well.site())));
    }

    void clear() {
        shown = Optional.empty();
        Stream.of(legs.getChildren()).forEach(Control::dispose);
        parts.removeAll();
        chamber.removeAll();
        chamber.setEnabled(false);
        pick(Optional.empty());
    }

    void show(DetailedWell well, Detailing detailing, Positions positions, List<ChamberPlan> plans) {
        clear();
        shown = Optional.of(well);
        showLegs(well);
        String fixed = well.site().wishes().chamber();
        chamber.setEnabled(true);
        chamber.setItems(Stream.of(
                        Stream.of(
                                fixed.isEmpty()
                                        ? Wells.words(
                                                "chamber.chosen",
                                                well.design().chamber().plan().id())
                                        : Wells.words("chamber.auto")),
                        plans.stream().map(ChamberPlan::id),
                        Stream.of(fixed).filter(id -> !id.isEmpty()))
                .flatMap(ids -> ids)
                .distinct()
                .toArray(String[]::new));
        chamber.select(Math.max(0, chamber.indexOf(fixed)));
        Map<String, Integer> totals = detailing.totals().stream()
                .collect(Collectors.toMap(each -> each.part().mark(), Count::count));
        for (Count count : positions.inOrder(well.parts())) {
            String mark = count.part().mark();
            new TableItem(parts, SWT.NONE).setText(new String[] {
                String.valueOf(positions.of(mark)),
                mark,
                String.valueOf(count.count()),
                String.valueOf(totals.get(mark))
            });
        }
        Stream.of(parts.getColumns()).forEach(TableColumn::pack);
        layout(true, true);
    }

    private void showLegs(DetailedWell well) {
        GridDataFactory.swtDefaults()
                .span(1 + USUAL.size(), 1)
                .applyTo(check(
                        DeviceKind.HYDRANT, well.arms().get(0), well.site().hydrant()));
        Set<List<Object>> listed = new HashSet<>();
        for (Leg leg : well.arms()) {
            if (listed.add(List.of(leg.pipe(), leg.backward()))) {
                new Label(legs, SWT.NONE)
                        .setText(Words.of(WellPart.nameOf(well, leg)).replace("&", "&&"));
                USUAL.forEach(kind -> check(kind, leg, leg.has(kind)));
            }
        }
    }

    private Button check(DeviceKind kind, Leg leg, boolean has) {
        Button box = new Button(legs, SWT.CHECK);
        box.setText(Words.of(Wells.nameOf(kind)));
        box.setSelection(has);
        box.addListener(
                SWT.Selection,
                event -> edit(Wells.say(has ? "remove" : "add", Wells.nameOf(kind)), (wells, site) -> {
                    if (has) {
                        wells.remove(site, kind, leg);
                    } else {
                        wells.add(site, kind, leg);
                    }
                }));
        return box;
    }

    void pick(Optional<Piece> piece) {
        picked = piece;
        swap.setItems(piece.map(Piece::choices)
                .orElse(List.of(Wells.words("swap.none")))
                .toArray(String[]::new));
        swap.select(
                Math.max(0, swap.indexOf(piece.map(each -> each.part().mark()).orElse(""))));
        swap.setEnabled(swap.getItemCount() > 1);
        piece.flatMap(each -> Stream.of(parts.getItems())
                        .filter(item -> item.getText(1).equals(each.part().mark()))
                        .findFirst())
                .ifPresent(parts::setSelection);
    }
}
