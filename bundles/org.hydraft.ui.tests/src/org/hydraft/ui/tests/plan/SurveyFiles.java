package org.hydraft.ui.tests.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files that a surveyor would hand over, in coordinates of real magnitude. */
final class SurveyFiles {
    static final double X = 7_000_000;
    static final double Y = 5_500_000;

    private SurveyFiles() {}

    /** Two blocks of 600 m side by side, a road to them from the west, and two contours. */
    static Path drawing(Path folder) throws IOException {
        String entities = line("STREETS", 0, 0, 0, 600, 0, 1200, 0, 1200, 600, 600, 600, 0, 600, 0, 0)
                + line("STREETS", 0, 600, 0, 600, 600)
                + line("STREETS", 0, -400, 0, 0, 0)
                + line("CONTOURS", 100, -500, -200, -500, 800)
                + line("CONTOURS", 109, 1300, -200, 1300, 800);
        return Files.writeString(
                folder.resolve("survey.dxf"), "0\nSECTION\n2\nENTITIES\n" + entities + "0\nENDSEC\n0\nEOF\n");
    }

    /** The ground rises by 5 m in a kilometre to the east, as the contours have it. */
    static Path points(Path folder) throws IOException {
        return Files.writeString(folder.resolve("points.csv"), """
                east,north,level
                6999500,5499800,100
                6999500,5500800,100
                7001300,5499800,109
                7001300,5500800,109
                """);
    }

    private static String line(String layer, double levelM, double... xy) {
        StringBuilder text =
                new StringBuilder("0\nLWPOLYLINE\n8\n%s\n90\n%d\n38\n%s\n".formatted(layer, xy.length / 2, levelM));
        for (int i = 0; i < xy.length; i += 2) {
            text.append("10\n%s\n20\n%s\n".formatted(X + xy[i], Y + xy[i + 1]));
        }
        return text.toString();
    }
}
