package org.hydraft.ui.network.actions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.text.Messages;
import org.hydraft.model.project.Underlay;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.paint.Aid;
import org.hydraft.ui.network.results.Look;
import org.hydraft.ui.network.results.Measure;
import org.hydraft.ui.part.Icons;
import org.hydraft.ui.session.Words;

/** The buttons over the plan: zoom, what colours and labels it, what is shown, the underlays, and the drawing aids. */
public final class PlanToolBar {
    private static final Messages TEXTS = Messages.of(PlanToolBar.class);

    private final PlanPart part;
    private final ToolBar bar;

    public PlanToolBar(Composite parent, PlanPart part) {
        this.part = part;
        this.bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT | SWT.NO_FOCUS);
        IntStream.range(0, part.field().choosers().size()).forEach(this::addChooser);
        Stream.of(PlanAction.FIT, PlanAction.ZOOM_IN, PlanAction.ZOOM_OUT)
                .forEach(action -> new ActionContributionItem(action.on(part)).fill(bar, -1));
        new ToolItem(bar, SWT.SEPARATOR);
        dropDown("colour", this::colours);
        dropDown("labels", this::labels);
        dropDown("show", menu -> Stream.of(Aid.ARROWS, Aid.FINDINGS, Aid.CONTOURS, Aid.LEGEND, Aid.OVERVIEW)
                .forEach(aid -> menu.add(Items.aid(part, aid))));
        new ToolItem(bar, SWT.SEPARATOR);
        dropDown("underlay", this::underlays);
        new ToolItem(bar, SWT.SEPARATOR);
        Stream.of(Aid.OBJECT_SNAP, Aid.RIGHT_ANGLES, Aid.GRID, Aid.GRID_SNAP).forEach(this::addSwitch);
    }

    public Control control() {
        return bar;
    }

    private void addSwitch(Aid aid) {
        String name = aid.name().toLowerCase(Locale.ROOT);
        ToolItem item = new ToolItem(bar, SWT.CHECK);
        item.setImage(Icons.image(PlanToolBar.class, name.replace('_', '-')));
        item.setToolTipText(Words.of(Items.label(aid)));
        item.setSelection(part.isOn(aid));
        item.addListener(SWT.Selection, event -> part.toggle(aid));
        part.watch(() -> {
            if (item.getSelection() != part.isOn(aid)) {
                item.setSelection(part.isOn(aid));
            }
        });
    }

    private void addChooser(int index) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        Runnable entitle = () -> {
            String title = Words.of(part.field().choosers().get(index).title()).replace("&", "&&") + " ▾";
            if (!title.equals(item.getText())) {
                item.setText(title);
            }
        };
        entitle.run();
        part.watch(entitle);
        attach(item, menu -> part.field()
                .choosers()
                .get(index)
                .options()
                .forEach(option -> menu.add(
                        option.isChosen()
                                ? Items.check(option.label(), true, () -> part.choose(option))
                                : Items.push(option.label(), () -> part.choose(option)))));
    }

    private void dropDown(String name, Consumer<IMenuManager> filler) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setText(Words.of(TEXTS.text("bar." + name)) + " ▾");
        item.setImage(Icons.image(PlanToolBar.class, name));
        attach(item, filler);
    }

    private void attach(ToolItem item, Consumer<IMenuManager> filler) {
        Menu menu = Items.menu(filler).createContextMenu(bar);
        item.setData(menu);
        item.addListener(SWT.Dispose, event -> menu.dispose());
        item.addListener(SWT.Selection, event -> {
            Rectangle place = item.getBounds();
            menu.setLocation(bar.toDisplay(place.x, place.y + place.height));
            menu.setVisible(true);
        });
    }

    private void colours(IMenuManager menu) {
        colours(menu, part.types().links(), part.look().linkColour(), part.look()::withLinkColour);
        colours(menu, part.types().nodes(), part.look().nodeColour(), part.look()::withNodeColour);
    }

    private void colours(IMenuManager menu, List<EClass> types, String chosen, Function<String, Look> choose) {
        heading(menu, types);
        menu.add(Items.check(TEXTS.text("bar.plain"), chosen.isEmpty(), () -> part.setLook(choose.apply(""))));
        measures(menu, types, chosen::equals, choose);
    }

    private void labels(IMenuManager menu) {
        heading(menu, part.types().links());
        menu.add(Items.aid(part, Aid.LINK_IDS));
        measures(menu, part.types().links(), part.look().labels()::contains, part.look()::withLabelToggled);
        heading(menu, part.types().nodes());
        menu.add(Items.aid(part, Aid.NODE_IDS));
        measures(menu, part.types().nodes(), part.look().labels()::contains, part.look()::withLabelToggled);
    }

    private static void heading(IMenuManager menu, List<EClass> types) {
        menu.add(new Separator());
        IAction heading = Items.push(TableSchema.of(types.get(0)).label(), () -> {});
        heading.setEnabled(false);
        menu.add(heading);
    }

    /** The usual measures, which are those with a symbol, and then all the others by their tables. */
    private void measures(
            IMenuManager menu, List<EClass> types, Predicate<String> chosen, Function<String, Look> choose) {
        MenuManager others = new MenuManager(Words.of(TEXTS.text("bar.others")));
        Map<String, MenuManager> groups = new LinkedHashMap<>();
        for (Measure measure : part.scene().theme().readings().measuresOf(types)) {
            IMenuManager target = part.field().style().symbol(measure.name()).isPresent()
                    ? menu
                    : groups.computeIfAbsent(Words.of(measure.group()), MenuManager::new);
            target.add(Items.check(
                    measure.heading(), chosen.test(measure.name()), () -> part.setLook(choose.apply(measure.name()))));
        }
        groups.values().forEach(others::add);
        menu.add(others);
    }

    private void underlays(IMenuManager menu) {
        menu.add(PlanAction.ADD_UNDERLAY.on(part));
        List<Underlay> rows = UnderlayActions.rows(part);
        menu.add(new Separator());
        for (Underlay underlay : rows) {
            if (rows.size() == 1) {
                UnderlayActions.fill(menu, part, underlay);
            } else {
                MenuManager own = new MenuManager(ElementRef.of(underlay).id().replace("&", "&&"));
                UnderlayActions.fill(own, part, underlay);
                menu.add(own);
            }
        }
        menu.add(PlanAction.RELOAD_UNDERLAYS.on(part));
        menu.add(new Separator());
        Stream.of(PlanAction.TRACE_LAYERS, PlanAction.TERRAIN_FROM_LAYERS, PlanAction.IMPORT_TERRAIN)
                .forEach(action -> menu.add(action.on(part)));
    }
}
