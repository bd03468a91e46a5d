package org.hydraft.building.sheets;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.building.model.Fixtures;
import org.hydraft.building.model.norms.Fixture;
import org.hydraft.building.model.systems.EquipmentKind;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Legend;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;

/** The symbols of GOST 21.205, each about the origin. */
final class Signs {
    private static final Messages TEXTS = Design.TEXTS;
    static final Pen PEN = Pen.on(TEXTS.text("layer.symbols"));

    /** @param shape runs of points as {@code x y x y}, parted by semicolons; one that starts with {@code #} is filled, and {@code o x y r} is a circle */
    record Sign(Text meaning, String shape) {
        void paint(Drawing drawing, Xy at, double angleDeg) {
            for (String run : shape.split("; ")) {
                double[] numbers = Stream.of(run.replaceFirst("^[#o] ", "").split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                List<Xy> points = IntStream.range(0, numbers.length / 2)
                        .mapToObj(i -> at.plus(new Xy(numbers[2 * i], numbers[2 * i + 1]).rotated(angleDeg)))
                        .toList();
                if (run.startsWith("o")) {
                    drawing.circle(points.get(0), numbers[2], PEN);
                } else if (run.startsWith("#")) {
                    drawing.fill(points, PEN);
                } else {
                    drawing.polyline(points, PEN);
                }
            }
        }
    }

    private static final String BOW_TIE = "-1.5 -1 -1.5 1 1.5 -1 1.5 1 -1.5 -1";

    static final Sign VALVE = sign("valve", BOW_TIE);
    static final Sign CHECK_VALVE = sign("check_valve", BOW_TIE + "; # 0 0 1.5 1 1.5 -1");
    static final Sign FILTER = sign("filter", "-1.8 0 0 1.8 1.8 0 0 -1.8 -1.8 0; 0 1.8 0 0.6; 0 -0.6 0 -1.8");
    static final Sign METER =
            sign("meter", "-2.5 -1.3 -2.5 1.3 2.5 1.3 2.5 -1.3 -2.5 -1.3; # -2.5 -1.3 2.5 1.3 2.5 -1.3");
    static final Sign REGULATOR = sign("regulator", BOW_TIE + "; 0 0 0 2; -1 2 1 2 0 3 -1 2");
    static final Sign PUMP = sign("pump", "o 0 0 2.2; # 2.2 0 0 1.3 0 -1.3");
    static final Sign HEATER = sign("heater", "o 0 0 3; -3 0 -1.5 0 -0.7 1.5 0.7 -1.5 1.5 0 3 0");
    static final Sign REEL = sign("reel", "0 0 -2 0; o -3.5 0 1.5; # -5 0 -2 0 -2.44 -1.06 -3.5 -1.5 -4.56 -1.06");
    static final Sign ACCESS = sign("access", "0 0 -1.2 0; o -2.2 0 1; -3.2 0 -1.2 0");
    static final Sign CLEANOUT = sign("cleanout", "0 0 -1.8 1.8; -2.6 1 -1 2.6");
    static final Sign VENT = sign("vent", "-1.5 0 0 1.5 1.5 0");
    static final Sign FUNNEL = sign("funnel", "-2 2.5 0 0 2 2.5 -2 2.5");
    static final Sign MANHOLE = sign("manhole", "o 0 0 2.5");
    static final Sign INLET = sign("inlet", "# 0 0 -3.5 1 -3.5 -1");
    static final Sign RISER = sign("riser", "o 0 0 0.8");
    static final Sign HEAD = sign("head", "0 0 0 1.2; -1.1 3 0 1.2 1.1 3 -1.1 3");
    static final Sign OPEN_HEAD = sign("openHead", "0 0 0 1.2; # -1.1 3 0 1.2 1.1 3");
    static final Sign HEAD_IN_PLAN = sign("head", "o 0 0 1");
    static final Sign OPEN_HEAD_IN_PLAN = sign("openHead", "o 0 0 1; # 0 1 1 0 0 -1 -1 0");
    static final Sign CONTROL_VALVE = sign("controlValve", BOW_TIE + "; o 0 0 2.6");
    static final Sign LEVEL = sign("level", "-1.4 1.4 0 0 1.4 1.4; 0 0 0 3");

    /** By a word in the id of a fixture; the first that fits is taken. */
    private static final List<Map.Entry<String, String>> FIXTURES = List.of(
            Map.entry("bath", "-2 1 2 1 1.4 -1 -1.4 -1 -2 1"),
            Map.entry("basin", "-1.5 1 1.5 1 1.2 0 0.5 -0.6 -0.5 -0.6 -1.2 0 -1.5 1"),
            Map.entry("sink", "-1.4 1 1.4 1 1.4 -1 -1.4 -1 -1.4 1; o 0 0 0.4"),
            Map.entry(
                    "shower",
                    "-1.5 -0.4 0 1 1.5 -0.4 -1.5 -0.4; -0.8 -0.8 -1.1 -1.5; 0 -0.8 0 -1.5; 0.8 -0.8 1.1 -1.5"),
            Map.entry("wc", "-1.1 1 1.1 1 1.1 0.2 -1.1 0.2 -1.1 1; o 0 -0.8 1"),
            Map.entry("bidet", "o 0 -0.2 1.2; o 0 -0.2 0.3"),
            Map.entry("urinal", "-1.3 1 1.3 1 0 -1.3 -1.3 1"),
            Map.entry("", "o 0 -0.2 1.2"));

    private final Set<Sign> used = new LinkedHashSet<>();

    private static Sign sign(String name, String shape) {
        return new Sign(TEXTS.text("sign." + name), shape);
    }

    static Sign of(EquipmentKind kind) {
        return switch (kind) {
            case VALVE -> VALVE;
            case CHECK_VALVE -> CHECK_VALVE;
            case FILTER -> FILTER;
            case METER -> METER;
            case REGULATOR -> REGULATOR;
        };
    }

    static Sign of(Fixture fixture) {
        return new Sign(
                Fixtures.name(fixture.id()),
                FIXTURES.stream()
                        .filter(known -> fixture.id().contains(known.getKey()))
                        .findFirst()
                        .orElseThrow()
                        .getValue());
    }

    /** Paints a sign, and remembers it for the legend. */
    void put(Drawing drawing, Sign sign, Xy at, double angleDeg) {
        sign.paint(drawing, at, angleDeg);
        used.add(sign);
    }

    void put(Drawing drawing, Sign sign, Xy at) {
        put(drawing, sign, at, 0);
    }

    /** Adds those that were painted, each once. */
    Legend explain(Legend legend, Language language) {
        Set<String> seen = new HashSet<>();
        used.stream()
                .filter(sign -> seen.add(sign.meaning().in(language)))
                .forEach(sign -> legend.symbol(drawing -> sign.paint(drawing, Xy.ORIGIN, 0), sign.meaning()));
        return legend;
    }
}
