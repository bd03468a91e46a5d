package org.hydraft.drawing.format;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;

/** What surrounds the entities of an R2007 file. AutoCAD discards a file that lacks any of it. */
final class DxfFile {
    /** LibreCAD picks the font by the name of the style, and this one of its fonts has all of Cyrillic. */
    static final String TEXT_STYLE = "lc_opengost-br";

    private static final List<Integer> WEIGHTS =
            List.of(5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 106, 120, 140, 158, 200, 211);
    /** Of the colour numbers 1 to 9. */
    private static final List<Integer> COLOURS =
            List.of(0xFF0000, 0xFFFF00, 0x00FF00, 0x00FFFF, 0x0000FF, 0xFF00FF, 0x000000, 0x808080, 0xC0C0C0);

    private final AtomicInteger lastHandle = new AtomicInteger(0x20);
    private final DxfTags tables = new DxfTags(lastHandle);
    private final String paperSpace = tables.newHandle();
    private final String plotStyle = tables.newHandle();

    final String modelSpace = tables.newHandle();
    final DxfTags entities = new DxfTags(lastHandle);

    /** LibreCAD knows line types by these names, and draws any other solid. */
    static String nameOf(LineType type) {
        return switch (type) {
            case SOLID -> "Continuous";
            case DASHED -> "DASHEDTINY";
            case DASH_DOT -> "DASHDOTTINY";
            case DASH_DOT_DOT -> "DIVIDETINY";
            case LONG_DASHED -> "DASHED2";
            case DOTTED -> "DOTTINY";
        };
    }

    static int weightOf(Pen pen) {
        return Collections.min(WEIGHTS, Comparator.comparingDouble(weight -> Math.abs(weight - 100 * pen.weightMm())));
    }

    /** Black is colour 7 alone, which a CAD program shows white on a dark screen. */
    static void colour(DxfTags tags, int rgb) {
        tags.tag(
                62,
                1
                        + COLOURS.indexOf(
                                Collections.min(COLOURS, Comparator.comparingInt(known -> difference(known, rgb)))));
        if (rgb != Pen.BLACK) {
            tags.tag(420, rgb);
        }
    }

    private static int difference(int first, int second) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.abs((first >> shift & 0xFF) - (second >> shift & 0xFF)))
                .sum();
    }

    /** @param units the code of {@code $INSUNITS} */
    byte[] finish(Map<String, Pen> layers, Box extents, int units, double lineTypeScale) {
        viewport(extents);
        lineTypes();
        layers(layers);
        otherTables();
        DxfTags blocks = new DxfTags(lastHandle);
        block(blocks, "*Model_Space", modelSpace);
        block(blocks, "*Paper_Space", paperSpace);
        DxfTags objects = objects();
        DxfTags header = new DxfTags(lastHandle);
        header.tag(9, "$ACADVER").tag(1, "AC1021").tag(9, "$DWGCODEPAGE").tag(3, "ANSI_1251");
        header.tag(9, "$INSBASE").spacePoint(10, Xy.ORIGIN);
        header.tag(9, "$EXTMIN")
                .spacePoint(10, extents.corners().get(0))
                .tag(9, "$EXTMAX")
                .spacePoint(10, extents.corners().get(2));
        header.tag(9, "$LIMMIN")
                .point(10, extents.corners().get(0))
                .tag(9, "$LIMMAX")
                .point(10, extents.corners().get(2));
        header.tag(9, "$LTSCALE").tag(40, lineTypeScale).tag(9, "$TEXTSTYLE").tag(7, TEXT_STYLE);
        header.tag(9, "$MEASUREMENT")
                .tag(70, 1)
                .tag(9, "$INSUNITS")
                .tag(70, units)
                .tag(9, "$LWDISPLAY")
                .tag(290, 1);
        header.tag(9, "$HANDSEED").tag(5, header.newHandle());
        return new DxfTags(lastHandle)
                .section("HEADER", header)
                .section("CLASSES", classes())
                .section("TABLES", tables)
                .section("BLOCKS", blocks)
                .section("ENTITIES", entities)
                .section("OBJECTS", objects)
                .tag(0, "EOF")
                .bytes();
    }

    private String table(String name, int count) {
        String handle = tables.newHandle();
        tables.tag(0, "TABLE")
                .tag(2, name)
                .tag(5, handle)
                .tag(330, "0")
                .tag(100, "AcDbSymbolTable")
                .tag(70, count);
        return handle;
    }

    private DxfTags entry(String type, String subclass, String table, String name) {
        return entry(type, subclass, table, name, tables.newHandle());
    }

    private DxfTags entry(String type, String subclass, String table, String name, String handle) {
        return tables.object(type, handle, table)
                .tag(100, "AcDbSymbolTableRecord")
                .tag(100, "AcDb" + subclass + "TableRecord")
                .tag(2, name)
                .tag(70, 0);
    }

    private void endTable() {
        tables.tag(0, "ENDTAB");
    }

    private void viewport(Box extents) {
        entry("VPORT", "Viewport", table("VPORT", 1), "*Active")
                .point(10, Xy.ORIGIN)
                .point(11, new Xy(1, 1))
                .point(12, extents.centre())
                .point(16, Xy.ORIGIN)
                .tag(36, 1)
                .spacePoint(17, Xy.ORIGIN)
                .tag(40, 1.05 * Math.max(1, Math.max(extents.height(), extents.width() / 1.5)))
                .tag(41, 1.5);
        endTable();
    }

    private void lineTypes() {
        String table = table("LTYPE", LineType.values().length + 2);
        lineType(table, "ByBlock", List.of());
        lineType(table, "ByLayer", List.of());
        for (LineType type : LineType.values()) {
            lineType(table, nameOf(type), type.dashesMm());
        }
        endTable();
    }

    private void lineType(String table, String name, List<Double> dashes) {
        entry("LTYPE", "Linetype", table, name)
                .tag(3, "")
                .tag(72, 65)
                .tag(73, dashes.size())
                .tag(40, dashes.stream().mapToDouble(dash -> dash).sum());
        for (int i = 0; i < dashes.size(); i++) {
            tables.tag(49, i % 2 == 0 ? dashes.get(i) : -dashes.get(i)).tag(74, 0);
        }
    }

    private void layers(Map<String, Pen> layers) {
        String table = table("LAYER", layers.size());
        layers.forEach((name, pen) -> {
            colour(entry("LAYER", "Layer", table, name), pen.rgb());
            tables.tag(6, nameOf(pen.type())).tag(370, weightOf(pen)).tag(390, plotStyle);
        });
        endTable();
    }

    private void otherTables() {
        String styles = table("STYLE", 2);
        for (String name : List.of("Standard", TEXT_STYLE)) {
            entry("STYLE", "TextStyle", styles, name)
                    .tag(40, 0)
                    .tag(41, 1)
                    .tag(50, 0)
                    .tag(71, 0)
                    .tag(42, 2.5)
                    .tag(3, "arial.ttf")
                    .tag(4, "");
        }
        endTable();
        for (String empty : List.of("VIEW", "UCS")) {
            table(empty, 0);
            endTable();
        }
        entry("APPID", "RegApp", table("APPID", 1), "ACAD");
        endTable();
        String dimensionStyles = table("DIMSTYLE", 1);
        tables.tag(100, "AcDbDimStyleTable");
        entry("DIMSTYLE", "DimStyle", dimensionStyles, "Standard");
        endTable();
        String blocks = table("BLOCK_RECORD", 2);
        entry("BLOCK_RECORD", "Block", blocks, "*Model_Space", modelSpace);
        entry("BLOCK_RECORD", "Block", blocks, "*Paper_Space", paperSpace);
        endTable();
    }

    private static void block(DxfTags tags, String name, String owner) {
        tags.object("BLOCK", tags.newHandle(), owner)
                .tag(100, "AcDbEntity")
                .tag(8, "0")
                .tag(100, "AcDbBlockBegin");
        tags.tag(2, name).tag(70, 0).spacePoint(10, Xy.ORIGIN).tag(3, name).tag(1, "");
        tags.object("ENDBLK", tags.newHandle(), owner)
                .tag(100, "AcDbEntity")
                .tag(8, "0")
                .tag(100, "AcDbBlockEnd");
    }

    private DxfTags classes() {
        DxfTags tags = new DxfTags(lastHandle);
        for (List<String> names : List.of(
                List.of("ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault"),
                List.of("ACDBPLACEHOLDER", "AcDbPlaceHolder"))) {
            tags.tag(0, "CLASS")
                    .tag(1, names.get(0))
                    .tag(2, names.get(1))
                    .tag(3, "ObjectDBX Classes")
                    .tag(90, 0)
                    .tag(91, 1)
                    .tag(280, 0)
                    .tag(281, 0);
        }
        return tags;
    }

    private DxfTags objects() {
        DxfTags tags = new DxfTags(lastHandle);
        String root = tags.newHandle();
        String groups = tags.newHandle();
        String plotStyles = tags.newHandle();
        tags.object("DICTIONARY", root, "0").tag(100, "AcDbDictionary").tag(281, 1);
        tags.tag(3, "ACAD_GROUP").tag(350, groups).tag(3, "ACAD_PLOTSTYLENAME").tag(350, plotStyles);
        tags.object("DICTIONARY", groups, root).tag(100, "AcDbDictionary").tag(281, 1);
        tags.object("ACDBDICTIONARYWDFLT", plotStyles, root)
                .tag(100, "AcDbDictionary")
                .tag(281, 1);
        tags.tag(3, "Normal")
                .tag(350, plotStyle)
                .tag(100, "AcDbDictionaryWithDefault")
                .tag(340, plotStyle);
        return tags.object("ACDBPLACEHOLDER", plotStyle, plotStyles);
    }
}
