package org.hydraft.ui.network.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.gef.Tool;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.PaletteSeparator;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.jface.resource.ImageDescriptor;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Node;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.field.NetworkField;
import org.hydraft.ui.network.plan.NetworkTypes;
import org.hydraft.ui.network.plan.Snap;
import org.hydraft.ui.part.Icons;
import org.hydraft.ui.session.Words;

/** The tools of a field's plan, as a GEF palette. */
public final class Palette {
    private static final Messages TEXTS = PlanTool.TEXTS;

    private final PlanPart part;
    private final PaletteRoot root = new PaletteRoot();
    private final List<ToolEntry> entries = new ArrayList<>();
    private Optional<ToolEntry> last = Optional.empty();

    /** @param profiles takes the two nodes of a profile */
    public Palette(PlanPart part, BiConsumer<Node, Node> profiles) {
        this.part = part;
        ToolEntry select = entry("select", () -> new SelectTool(part, () -> last.ifPresent(this::choose)));
        group(List.of(select, entry("pan", () -> new PanTool(part))));
        root.setDefaultEntry(select);
        Map<Boolean, List<NetworkField.Kind>> byMarker = part.field().kinds().stream()
                .collect(Collectors.partitioningBy(
                        kind -> part.types().markerOf(kind.type()).isPresent()));
        group(byMarker.get(false).stream().map(this::entry).toList());
        group(byMarker.get(true).stream().map(this::entry).toList());
        ToolEntry measure = entry("measure", () -> new MeasureTool(part));
        group(
                part.field().profiler().isEmpty()
                        ? List.of(measure)
                        : List.of(entry("profile", () -> profileTool(profiles)), measure));
    }

    public PaletteRoot root() {
        return root;
    }

    public List<ToolEntry> entries() {
        return List.copyOf(entries);
    }

    /** Makes a tool the active one, as a click on it does. */
    public void choose(ToolEntry entry) {
        part.getViewer().getEditDomain().getPaletteViewer().setActiveTool(entry);
    }

    private void group(List<ToolEntry> tools) {
        PaletteGroup group = new PaletteGroup("");
        if (!entries.isEmpty() && !tools.isEmpty()) {
            group.add(new PaletteSeparator());
        }
        tools.forEach(group::add);
        entries.addAll(tools);
        root.add(group);
    }

    private PlanTool profileTool(BiConsumer<Node, Node> profiles) {
        return new PickTool(
                part,
                List.of(TEXTS.text("profile.first"), TEXTS.text("profile.second")),
                snap -> snap.kind() == Snap.Kind.NODE,
                ends -> profiles.accept((Node) ends.get(0).element().orElseThrow(), (Node)
                        ends.get(1).element().orElseThrow()));
    }

    private PlanTool toolOf(NetworkField.Kind kind) {
        NetworkTypes types = part.types();
        return types.markerOf(kind.type())
                .<PlanTool>map(reference -> new MarkerTool(part, kind, reference))
                .or(() -> types.outlineOf(kind.type()).isPresent()
                                || types.cornerRowsOf(kind.type()).isPresent()
                        ? Optional.of(new AreaTool(part, kind))
                        : Optional.empty())
                .orElseGet(() ->
                        types.links().contains(kind.type()) ? new LinkTool(part, kind) : new NodeTool(part, kind));
    }

    private ToolEntry entry(NetworkField.Kind kind) {
        return new Entry(
                kind.name(), kind.hint(), Icons.descriptor(part.field().getClass(), kind.icon()), () -> toolOf(kind));
    }

    private ToolEntry entry(String name, Supplier<PlanTool> tool) {
        return new Entry(
                TEXTS.text(name + ".name"), TEXTS.text(name + ".hint"), Icons.descriptor(Palette.class, name), tool);
    }

    private final class Entry extends ToolEntry {
        private final Supplier<PlanTool> tool;

        Entry(Text name, Text hint, ImageDescriptor icon, Supplier<PlanTool> tool) {
            super(Words.of(name), Words.of(hint), icon, icon);
            this.tool = tool;
        }

        @Override
        public Tool createTool() {
            if (this != root.getDefaultEntry()) {
                last = Optional.of(this);
                part.getViewer().getControl().setFocus();
            }
            return tool.get();
        }
    }
}
