package org.hydraft.basemap.dxf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hydraft.basemap.BaseMap;
import org.hydraft.core.fault.Refusal;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DxfReaderTest {
    /** Groups are written on one line, parted by spaces; a tilde in a text stands for a space. */
    private static String file(String header, String blocks, String entities) {
        return ("0 SECTION 2 HEADER " + header + " 0 ENDSEC 0 SECTION 2 TABLES 0 LAYER 2 Roads 62 -1 0 ENDSEC"
                        + " 0 SECTION 2 BLOCKS " + blocks + " 0 ENDSEC 0 SECTION 2 ENTITIES " + entities
                        + " 0 ENDSEC 0 EOF")
                .replaceAll(" +", "\r\n")
                .replace('~', ' ');
    }

    private static BaseMap read(String blocks, String entities) {
        return DxfReader.read("map.dxf", file("", blocks, entities).getBytes(StandardCharsets.UTF_8));
    }

    private static List<PlanPoint> onlyLine(BaseMap map) {
        assertEquals(1, map.lines().size());
        return map.lines().get(0).points();
    }

    private static void assertAt(double xM, double yM, PlanPoint at) {
        assertEquals(0, at.distanceM(new PlanPoint(xM, yM)), 1e-6, at::toString);
    }

    @Test
    void aPositiveBulgeTurnsAnticlockwiseAndKeepsTheLengthOfItsArc() {
        BaseMap map = read("", "0 LWPOLYLINE 38 101.5 10 7000000 20 0 42 1 10 7000020 20 0 10 7000030 20 0");
        List<PlanPoint> points = onlyLine(map);
        assertAt(7_000_010, -10, points.get(18));
        assertEquals(10 * Math.PI + 10, new Polyline(points).lengthM(), 0.011);
        assertEquals(Set.of(101.5), Set.copyOf(map.lines().get(0).levelsM()));
    }

    @Test
    void aClosedOldPolylineEndsOnItsFirstPoint() {
        assertEquals(
                Polyline.valueOf("0 0; 4 0; 4 3; 0 0").points(),
                onlyLine(
                        read("", "0 POLYLINE 70 1 0 VERTEX 10 0 20 0 0 VERTEX 10 4 20 0 0 VERTEX 10 4 20 3 0 SEQEND")));
    }

    @Test
    void aMirroredArcLiesOnTheOtherSide() {
        List<PlanPoint> points = onlyLine(read("", "0 ARC 10 5 20 0 40 2 50 270 51 0 210 0 220 0 230 -1"));
        assertAt(-5, -2, points.get(0));
        assertAt(-7, 0, points.get(points.size() - 1));
    }

    @Test
    void aRationalSplineCanBeAnExactQuarterCircle() {
        List<PlanPoint> points = onlyLine(read(
                "",
                "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 " + Math.sqrt(0.5)
                        + " 41 1 10 1 20 0 10 1 20 1 10 0 20 1"));
        assertEquals(9, points.size());
        points.forEach(at -> assertEquals(1, Math.hypot(at.xM(), at.yM()), 1e-12));
    }

    @Test
    void nestedBlocksAreMovedScaledAndTurnedAndTakeTheLayerOfTheirInsert() {
        BaseMap map = read(
                "0 BLOCK 2 inner 10 1 20 0 0 LINE 8 0 10 1 20 0 11 2 21 0 0 ENDBLK 0 BLOCK 2 outer 0 INSERT 2 INNER 10 0 20 1 41 3 0 ENDBLK",
                "0 INSERT 8 ROADS 2 outer 10 100 20 200 50 90");
        assertAt(99, 200, onlyLine(map).get(0));
        assertAt(99, 203, onlyLine(map).get(1));
        assertEquals(List.of(new BaseMap.Layer("Roads", 0xff0000, false)), map.layers());
        assertEquals("Roads", map.lines().get(0).layer());
    }

    @Test
    void whatCannotBeShownIsCountedAndPaperSpaceIsLeftOut() {
        BaseMap map = read("0 BLOCK 2 loop 0 INSERT 2 loop 0 ENDBLK", "0 INSERT 2 loop 0 HATCH 0 LINE 67 1 11 5");
        assertEquals(Map.of("HATCH", 1, "INSERT", 1), map.skipped());
        assertEquals(List.of(), map.lines());
    }

    @Test
    void aParagraphLosesItsFormatCodesAndHangsFromItsCorner() {
        List<BaseMap.Caption> lines = read("", "0 MTEXT 10 0 20 0 40 3 71 1 1 {\\fArial|b1;\\U+0412ул.}~1\\P%%c200")
                .captions();
        assertEquals(
                List.of("Вул. 1", "Ø200"),
                lines.stream().map(BaseMap.Caption::text).toList());
        assertAt(0, -3, lines.get(0).at());
        assertAt(0, -8, lines.get(1).at());
    }

    @Test
    void theHeaderGivesTheCodePageAndTheUnit() {
        BaseMap map = DxfReader.read(
                "map.dxf",
                file("9 $DWGCODEPAGE 3 ANSI_1251 9 $INSUNITS 70 4", "", "0 TEXT 1 Їжак")
                        .getBytes(Charset.forName("windows-1251")));
        assertEquals("Їжак", map.captions().get(0).text());
        assertEquals(0.001, map.metresPerUnit());
    }

    @ParameterizedTest
    @CsvSource({"AC1009,DOS866,cp866,Ежик", "AC1015,ANSI_1250,cp1250,Łódź", "AC1032,ANSI_1251,UTF-8,Їжак"})
    void everyReleaseOpensInItsCodePage(String release, String page, String charset, String text) {
        String header = "9 $ACADVER 1 " + release + " 9 $DWGCODEPAGE 3 " + page;
        BaseMap map =
                DxfReader.read("map.dxf", file(header, "", "0 TEXT 1 " + text).getBytes(Charset.forName(charset)));
        assertEquals(text, map.captions().get(0).text());
    }

    @Test
    void aBinaryFileReadsLikeText() {
        ByteBuffer bytes = ByteBuffer.allocate(200).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("AutoCAD Binary DXF\r\n\u001a\0\0\0SECTION\0\2\0ENTITIES\0\0\0LINE\0"
                .getBytes(StandardCharsets.ISO_8859_1));
        bytes.putShort((short) 62).putShort((short) 30).putShort((short) 21).putDouble(2.5);
        bytes.put("\0\0ENDSEC\0\0\0EOF\0".getBytes(StandardCharsets.ISO_8859_1));
        BaseMap map = DxfReader.read("map.dxf", bytes.array());
        assertAt(0, 2.5, onlyLine(map).get(1));
        assertEquals(0xff7f00, map.lines().get(0).rgb());
    }

    @ParameterizedTest
    @CsvSource({
        "AC1032,DWG drawing",
        "id x y,not a DXF",
        "'',not a DXF",
        "0 SECTION 2 ENTITIES 0 LINE 10 1,ends before",
        "0 SECTION 2 ENTITIES 0 LINE 10 east,row 7"
    })
    void aBadFileIsRefusedWithTheReason(String groups, String reason) {
        Refusal refusal = assertThrows(
                Refusal.class,
                () -> DxfReader.read("map.dxf", groups.replace(' ', '\n').getBytes(StandardCharsets.UTF_8)));
        assertTrue(refusal.getMessage().contains(reason), refusal.getMessage());
    }
}
