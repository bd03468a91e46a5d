package org.hydraft.basemap.dxf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.hydraft.basemap.BaseMap;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.table.Limits;
import org.hydraft.core.text.Messages;

/** Reads the model space of a DXF file as a base map. */
public final class DxfReader {
    private static final Messages TEXTS = Messages.of(DxfReader.class);
    /** Nested arrays of blocks can make a small file expand beyond any memory. */
    private static final int MOST_POINTS = 10_000_000;

    private static final int DEEPEST_BLOCK = 64;
    private static final int TAGS_TO_A_POINT = 32;
    private static final Set<String> NOT_DRAWN = Set.of("SEQEND", "ENDBLK", "VIEWPORT", "ATTDEF", "VERTEX");
    private static final Set<String> TEXT_TYPES = Set.of("TEXT", "MTEXT", "ATTRIB");

    /** What the entities of a block take from its insert. */
    private record Parent(Axes axes, String layer, int rgb) {}

    private final String file;
    private final Sections sections;
    private final List<BaseMap.Line> lines = new ArrayList<>();
    private final List<BaseMap.Caption> captions = new ArrayList<>();
    private final List<BaseMap.Spot> spots = new ArrayList<>();
    private final Map<String, Integer> skipped = new TreeMap<>();
    private final Set<String> usedLayers = new HashSet<>();
    private final Set<String> openBlocks = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private long pointCount;

    private DxfReader(String file, Sections sections) {
        this.file = file;
        this.sections = sections;
    }

    /** @throws Refusal if it is no DXF file, or is damaged */
    public static BaseMap read(Path file) {
        return Limits.reading(file, () -> read(file.toString(), Limits.bytesOf(file)));
    }

    static BaseMap read(String file, byte[] bytes) {
        Sections sections = new Sections(file, Groups.read(file, bytes));
        DxfReader reader = new DxfReader(file, sections);
        reader.addAll(sections.modelSpace, new Parent(Axes.WORLD, "0", 0));
        return new BaseMap(
                sections.layers.values().stream()
                        .filter(layer -> reader.usedLayers.contains(layer.name()))
                        .toList(),
                List.copyOf(reader.lines),
                List.copyOf(reader.captions),
                List.copyOf(reader.spots),
                sections.metresPerUnit,
                Collections.unmodifiableMap(reader.skipped));
    }

    private void addAll(List<Entity> entities, Parent parent) {
        for (int i = 0; i < entities.size(); i++) {
            Entity entity = entities.get(i);
            // What is not drawn costs time too, each time that its block is inserted.
            count(entity.tags().size() / TAGS_TO_A_POINT + (isDrawn(entity) || openBlocks.isEmpty() ? 0 : 1));
            if (isDrawn(entity)) {
                int end = i + 1;
                while (end < entities.size() && entities.get(end).type().equals("VERTEX")) {
                    end++;
                }
                add(entity, entities.subList(i + 1, end), inherit(entity, parent));
            }
        }
    }

    private static boolean isDrawn(Entity entity) {
        boolean hidden = entity.whole(60) == 1 || entity.type().equals("ATTRIB") && entity.flag(1);
        return !NOT_DRAWN.contains(entity.type()) && entity.whole(67) != 1 && !hidden;
    }

    private Parent inherit(Entity entity, Parent parent) {
        String name = entity.text(8, "0");
        BaseMap.Layer layer = sections.layer(name.equals("0") || name.isEmpty() ? parent.layer : name);
        int colour = (int) entity.number(62, Colours.BY_LAYER);
        int rgb =
                switch (colour) {
                    case Colours.BY_LAYER -> layer.rgb();
                    case Colours.BY_BLOCK -> parent.rgb;
                    default -> Colours.rgb(colour);
                };
        usedLayers.add(layer.name());
        return new Parent(parent.axes, layer.name(), entity.has(420) ? entity.whole(420) & 0xffffff : rgb);
    }

    private void add(Entity entity, List<Entity> vertices, Parent own) {
        count(1);
        if (TEXT_TYPES.contains(entity.type())) {
            captions.addAll(new Captions(entity, own.axes, own.layer, own.rgb).lines());
            return;
        }
        switch (entity.type()) {
            case "POINT" -> addSpot(own.axes.point(entity.point(10)), own);
            case "INSERT" -> insert(entity, own);
            case "DIMENSION" -> addBlock(entity, own.axes, own);
            default -> addLine(entity, Curves.of(entity, vertices), own);
        }
    }

    /** The points and inserts within a block are parts of a symbol, not surveyed places. */
    private void addSpot(Vector at, Parent own) {
        if (openBlocks.isEmpty() && Double.isFinite(at.length())) {
            spots.add(new BaseMap.Spot(own.layer, at.inPlan(), at.z()));
        }
    }

    private void addLine(Entity entity, List<Vector> local, Parent own) {
        count(local.size());
        List<Vector> points = local.stream().map(own.axes::point).toList();
        if (points.size() < 2 || !points.stream().allMatch(point -> Double.isFinite(point.length()))) {
            skip(entity);
        } else {
            lines.add(new BaseMap.Line(
                    own.layer,
                    own.rgb,
                    points.stream().map(Vector::inPlan).toList(),
                    points.stream().map(Vector::z).toList()));
        }
    }

    private void insert(Entity insert, Parent own) {
        Axes turned = own.axes
                .holding(Axes.ofObject(insert.normal()))
                .holding(Axes.turned(insert.point(10), insert.number(50, 0)));
        addSpot(turned.origin(), own);
        for (int column = 0; column < Math.max(1, insert.whole(70)); column++) {
            for (int row = 0; row < Math.max(1, insert.whole(71)); row++) {
                count(1);
                addBlock(
                        insert,
                        turned.moved(new Vector(column * insert.number(44, 0), row * insert.number(45, 0), 0))
                                .scaled(insert.number(41, 1), insert.number(42, 1), insert.number(43, 1)),
                        own);
            }
        }
    }

    private void addBlock(Entity reference, Axes axes, Parent own) {
        String name = reference.text(2, "");
        if (!sections.blocks.containsKey(name) || openBlocks.size() >= DEEPEST_BLOCK || !openBlocks.add(name)) {
            skip(reference);
            return;
        }
        Sections.Block block = sections.blocks.get(name);
        addAll(block.entities(), new Parent(axes.moved(block.base().times(-1)), own.layer, own.rgb));
        openBlocks.remove(name);
    }

    private void skip(Entity entity) {
        skipped.merge(entity.type(), 1, Integer::sum);
    }

    private void count(int points) {
        pointCount += points;
        if (pointCount > MOST_POINTS) {
            throw Refusal.badInput(Fault.inFile(file, 0, TEXTS.text("tooLarge", MOST_POINTS)));
        }
    }
}
