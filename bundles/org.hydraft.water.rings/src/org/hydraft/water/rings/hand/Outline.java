package org.hydraft.water.rings.hand;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.water.model.balance.Network;

/** A ring as a polygon on the plan. */
final class Outline {
    private final List<PlanPoint> corners = new ArrayList<>();

    Outline(Ring ring, Network network) {
        for (int i = 0; i < ring.pipes().length; i++) {
            List<PlanPoint> course =
                    network.pipes().get(ring.pipes()[i]).course().points();
            for (int point = 0; point < course.size() - 1; point++) {
                corners.add(course.get(ring.directions()[i] > 0 ? point : course.size() - 1 - point));
            }
        }
    }

    /** Positive if it runs clockwise. Measured from its first corner, since survey coordinates are large. */
    double areaM2() {
        PlanPoint origin = corners.get(0);
        double twiceM2 = 0;
        for (int i = 2; i < corners.size(); i++) {
            PlanPoint a = corners.get(i - 1);
            PlanPoint b = corners.get(i);
            twiceM2 +=
                    (b.xM() - origin.xM()) * (a.yM() - origin.yM()) - (a.xM() - origin.xM()) * (b.yM() - origin.yM());
        }
        return twiceM2 / 2;
    }

    /** The middle of the widest stretch inside it at half its height; the centroid of a bent ring may lie outside. */
    PlanPoint inside() {
        DoubleSummaryStatistics ys = corners.stream().mapToDouble(PlanPoint::yM).summaryStatistics();
        double middleM = (ys.getMin() + ys.getMax()) / 2;
        double belowM = corners.stream()
                .mapToDouble(PlanPoint::yM)
                .filter(y -> y <= middleM)
                .max()
                .orElse(middleM);
        double aboveM = corners.stream()
                .mapToDouble(PlanPoint::yM)
                .filter(y -> y > middleM)
                .min()
                .orElse(middleM);
        double yM = (belowM + aboveM) / 2;
        double[] crossingsM = crossingsM(yM);
        double xM = corners.stream().mapToDouble(PlanPoint::xM).average().orElseThrow();
        double widestM = 0;
        for (int i = 1; i < crossingsM.length; i += 2) {
            if (crossingsM[i] - crossingsM[i - 1] > widestM) {
                widestM = crossingsM[i] - crossingsM[i - 1];
                xM = (crossingsM[i] + crossingsM[i - 1]) / 2;
            }
        }
        return new PlanPoint(xM, yM);
    }

    private double[] crossingsM(double yM) {
        DoubleStream.Builder crossings = DoubleStream.builder();
        for (int i = 0; i < corners.size(); i++) {
            PlanPoint a = corners.get(i);
            PlanPoint b = corners.get((i + 1) % corners.size());
            if (a.yM() > yM != b.yM() > yM) {
                crossings.add(a.xM() + (b.xM() - a.xM()) * (yM - a.yM()) / (b.yM() - a.yM()));
            }
        }
        return crossings.build().sorted().toArray();
    }
}
