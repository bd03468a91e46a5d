package org.hydraft.dam.ui.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hydraft.core.text.Language;
import org.hydraft.dam.model.section.Edge;
import org.hydraft.dam.model.section.Tiling;
import org.hydraft.dam.model.section.Zone;
import org.hydraft.dam.ui.edit.Template.Figure;
import org.hydraft.model.geometry.PlanPoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SectionEditsTest {
    private static final List<Zone> ZONES = new Template(Map.of()).zones();

    private static void assertTiles(List<Zone> zones) {
        assertEquals(
                List.of(),
                new Tiling(zones)
                        .faults().stream()
                                .map(fault -> fault.describe().in(Language.EN))
                                .toList());
    }

    private static int vertices(List<Zone> zones) {
        return zones.stream().mapToInt(zone -> zone.outline().size()).sum();
    }

    @Property(tries = 40, seed = "3")
    void everyTemplateTilesItsSection(
            @ForAll @DoubleRange(min = 3, max = 60) double heightM,
            @ForAll @IntRange(max = 3) int berms,
            @ForAll @IntRange(max = 12) int coreM,
            @ForAll @DoubleRange(max = 6) double prismM,
            @ForAll @IntRange(max = 20) int blanketM) {
        assertTiles(new Template(Map.of(
                        Figure.HEIGHT,
                        heightM,
                        Figure.BERMS,
                        1.0 * berms,
                        Figure.CORE_TOP,
                        1.0 * coreM,
                        Figure.PRISM,
                        prismM,
                        Figure.BLANKET,
                        1.0 * blanketM))
                .zones());
    }

    @Test
    void anyVertexCanMoveAndTheZonesStillTile() {
        for (PlanPoint corner : Reshape.corners(ZONES)) {
            assertTiles(Reshape.moved(ZONES, corner, new PlanPoint(corner.xM() + 0.7, corner.yM() - 0.9)));
        }
    }

    @Test
    void aToeThatSlidesAlongTheFoundationAddsNoVertex() {
        PlanPoint toe = new PlanPoint(0, 100);
        PlanPoint to = Reshape.snapped(ZONES, toe, new PlanPoint(-5.03, 100.2), 0.5, 0.1);
        assertEquals(new PlanPoint(-5, 100), to);
        assertEquals(vertices(ZONES), vertices(Reshape.moved(ZONES, toe, to)));
    }

    @Test
    void aVertexIsAddedToBothSidesOfAnEdgeAndAZoneCanBeSplit() {
        List<Zone> more = Reshape.with(ZONES, new PlanPoint(20, 100));
        assertEquals(vertices(ZONES) + 2, vertices(more));
        assertEquals(ZONES, Reshape.without(more, new PlanPoint(20, 100)));
        List<Zone> split = Faces.split(ZONES, ZONES.get(0), new Edge(new PlanPoint(30, 105), new PlanPoint(31, 105)));
        assertEquals(ZONES.size() + 1, split.size());
        assertTiles(split);
    }

    @Test
    void aDrawingWithAnIslandAndALooseLineBecomesZones(@TempDir Path folder) throws IOException {
        String groups = "0 SECTION 2 ENTITIES"
                + " 0 LWPOLYLINE 8 sand 90 3 70 1 10 0 20 0 10 40 20 0 10 20 20 10"
                + " 0 LWPOLYLINE 8 gravel 90 4 70 1 10 24 20 1 10 28 20 1 10 28 20 3 10 24 20 3"
                + " 0 LINE 8 0 10 10 20 -1 11 10 21 9 0 ENDSEC 0 EOF ";
        List<Zone> zones = DxfSection.read(Files.writeString(folder.resolve("dam.dxf"), groups.replace(' ', '\n')));
        assertTiles(zones);
        assertEquals(
                List.of("sand", "sand", "gravel", "sand"),
                zones.stream().map(zone -> zone.soil().id()).toList());
        assertEquals(200, zones.stream().mapToDouble(Zone::areaM2).sum(), 1e-6);
    }
}
