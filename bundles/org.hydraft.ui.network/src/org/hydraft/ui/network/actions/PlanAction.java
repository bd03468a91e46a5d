package org.hydraft.ui.network.actions;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jface.action.IAction;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.tools.PlanTool;
import org.hydraft.ui.part.Icons;

/** What can be done to a plan from the menus, the toolbar and the keys. */
public enum PlanAction {
    CUT("cut", Editing::hasCopyable, Editing::cut),
    COPY("copy", Editing::hasCopyable, Editing::copy),
    PASTE("paste", Editing::canPaste, Editing::paste),
    DELETE("delete", part -> !Editing.selection(part).isEmpty(), Editing::delete),
    SELECT_ALL("", PlanAction::hasNodes, part -> part.session()
            .selectRows(part.plan().elements())),
    SELECT_NODES("", PlanAction::hasNodes, part -> Editing.narrow(part, Node.class)),
    SELECT_LINKS("", PlanAction::hasNodes, part -> Editing.narrow(part, Link.class)),
    FIND("find", PlanAction::hasNodes, Finder::find),
    RENUMBER("", PlanAction::hasNodes, Editing::renumber),
    REVERSE("", part -> !Editing.links(part).isEmpty(), Editing::reverse),
    MOVE("", Editing::hasCopyable, Editing::move),
    JOIN("", part -> Editing.nodes(part).size() == 1, Editing::join),
    STRAIGHTEN("", part -> Editing.links(part).stream().anyMatch(link -> link.getBends() != null), Editing::straighten),
    FIT("zoom-fit", part -> true, PlanPart::fit),
    FIT_UNDERLAY(
            "",
            part -> !part.backdrops().bounds().isNull(),
            part -> part.fit(part.scene().bounds())),
    FIT_SELECTION(
            "",
            part -> !Editing.selection(part).isEmpty(),
            part -> part.fit(part.plan().boundsOf(part.selected()))),
    ZOOM_IN("zoom-in", part -> true, part -> part.zoom(PlanTool.ZOOM_STEP)),
    ZOOM_OUT("zoom-out", part -> true, part -> part.zoom(1 / PlanTool.ZOOM_STEP)),
    ADD_UNDERLAY("underlay", part -> true, UnderlayActions::add),
    RELOAD_UNDERLAYS("", part -> !UnderlayActions.rows(part).isEmpty(), PlanPart::reloadUnderlays),
    TRACE_LAYERS("", LayerActions::hasDrawing, LayerActions::trace),
    TERRAIN_FROM_LAYERS("", LayerActions::hasDrawing, LayerActions::terrain),
    IMPORT_TERRAIN("", part -> true, LayerActions::importTerrain),
    EXPORT_DXF("", PlanAction::hasNodes, Exports::dxf),
    EXPORT_GEOJSON("", PlanAction::hasNodes, Exports::geoJson);

    static final Messages TEXTS = Messages.of(PlanAction.class);

    private final String icon;
    private final Predicate<PlanPart> possible;
    private final Consumer<PlanPart> work;

    PlanAction(String icon, Predicate<PlanPart> possible, Consumer<PlanPart> work) {
        this.icon = icon;
        this.possible = possible;
        this.work = work;
    }

    private static boolean hasNodes(PlanPart part) {
        return !part.plan().nodes().all().isEmpty();
    }

    public Text label() {
        return Messages.of(PlanAction.class).text(name().toLowerCase(Locale.ROOT));
    }

    public boolean isEnabled(PlanPart part) {
        return possible.test(part);
    }

    /** A refusal is shown to the engineer. */
    public void run(PlanPart part) {
        if (isEnabled(part)) {
            Items.guarded(label(), () -> work.accept(part));
        }
    }

    /** As an item of a menu or a toolbar, enabled or not as things stand now. */
    public IAction on(PlanPart part) {
        IAction action = Items.push(label(), () -> run(part));
        action.setEnabled(isEnabled(part));
        if (!icon.isEmpty()) {
            action.setImageDescriptor(Icons.descriptor(PlanAction.class, icon));
        }
        return action;
    }
}
