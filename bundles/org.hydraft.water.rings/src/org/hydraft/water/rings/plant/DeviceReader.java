package org.hydraft.water.rings.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydraft.core.schema.Inputs;
import org.hydraft.hydraulics.loss.Feet;
import org.hydraft.hydraulics.loss.FullPipe;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.hydraulics.system.Command;
import org.hydraft.hydraulics.system.Device;
import org.hydraft.hydraulics.system.PumpLaw;
import org.hydraft.hydraulics.system.Tank;
import org.hydraft.hydraulics.system.ValveLaws;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.numerics.function.BrokenLine;
import org.hydraft.water.model.network.ControlValve;
import org.hydraft.water.model.network.Curve;
import org.hydraft.water.model.network.Pump;
import org.hydraft.water.model.network.RunSettings;
import org.hydraft.water.model.network.StorageTank;
import org.hydraft.water.model.network.ValveType;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.operation.InpUnits;

/** Reads the pumps, valves and tanks, and the pipes that are not simply open. */
final class DeviceReader {
    private static final BrokenLine PROPORTIONAL = new BrokenLine(new double[] {0, 100}, new double[] {0, 100});

    final List<Device> devices = new ArrayList<>();

    /** Of the pumps and valves, when fully open. */
    final List<LinkLoss> losses = new ArrayList<>();

    private final Numbering numbers;
    private final Feet feet;

    DeviceReader(Inputs inputs, Numbering numbers) {
        this.numbers = numbers;
        feet = new Feet(InpUnits.cubicFootM3(inputs.settings(RunSettings.class)));
        for (WaterPipe pipe : inputs.rows(WaterPipe.class)) {
            if (pipe.isClosed() || pipe.isCheckValve()) {
                devices.add(new Device.Pipe(
                        numbers.of(pipe), pipe.isClosed() ? Command.CLOSED : Command.OPEN, pipe.isCheckValve()));
            }
        }
        inputs.rows(Pump.class).forEach(this::add);
        inputs.rows(ControlValve.class).forEach(this::add);
    }

    private void add(Pump pump) {
        losses.add(ValveLaws.open(0));
        lawOf(pump)
                .ifPresent(law -> devices.add(new Device.Pump(
                        numbers.of(pump),
                        pump.isClosed() ? Command.CLOSED : Command.set(pump.getSpeed()),
                        law,
                        Optional.ofNullable(pump.getPattern()).map(numbers::factorsOf))));
    }

    private Optional<PumpLaw> lawOf(Pump pump) {
        Curve curve = pump.getCurve();
        Double powerKw = pump.getPowerKw();
        if (curve == null) {
            if (powerKw == null) {
                numbers.fault(pump, "curve", "noPumpLaw");
                return Optional.empty();
            }
            return Optional.of(PumpLaw.Powered.of(powerKw, feet));
        }
        double[] flowsM3ps = xs(curve, 0.001);
        double[] headsM = ys(curve, 1);
        boolean startsWell = headsM[0] > 0 && (flowsM3ps.length == 1 ? flowsM3ps[0] > 0 : flowsM3ps[0] >= 0);
        if (!startsWell || !rises(flowsM3ps) || !rises(ys(curve, -1))) {
            numbers.fault(pump, "curve", "pumpCurve", curve.getId());
            return Optional.empty();
        }
        return Optional.of(PumpLaw.through(flowsM3ps, headsM));
    }

    private void add(ControlValve valve) {
        double perCoefficient = feet.minorResistance(1, valve.getDiameterMm() / 1000);
        double open = perCoefficient * valve.getMinorLoss();
        int link = numbers.of(valve);
        Command initial = Numbering.commandOf(valve, valve.getStatus(), valve.getSetting());
        LinkLoss openLoss =
                valve.getType() == ValveType.GPV ? ValveLaws.byCurve(lossCurve(valve)) : ValveLaws.open(open);
        losses.add(openLoss);
        devices.add(
                switch (valve.getType()) {
                    case PRV, PSV -> new Device.PressureValve(link, initial, valve.getType() == ValveType.PSV);
                    case FCV -> new Device.FlowValve(link, initial);
                    case TCV -> new Device.Throttle(link, initial, setting -> ValveLaws.open(perCoefficient * setting));
                    case PBV -> new Device.Throttle(link, initial, setting -> ValveLaws.breaking(open, setting));
                    case GPV -> new Device.Throttle(link, initial, setting -> openLoss);
                    case PCV -> {
                        BrokenLine capacities = openingCurve(valve);
                        yield new Device.Throttle(
                                link, initial, setting -> ValveLaws.partlyOpen(open, capacities, setting));
                    }
                });
    }

    private BrokenLine lossCurve(ControlValve valve) {
        Curve curve = valve.getCurve();
        if (curve == null) {
            numbers.fault(valve, "curve", "noCurve");
            return PROPORTIONAL;
        }
        return checked(valve, curve, new BrokenLine(xs(curve, 0.001), ys(curve, 1)));
    }

    /** It runs from shut to fully open, whether or not its points say so. */
    private BrokenLine openingCurve(ControlValve valve) {
        Curve curve = valve.getCurve();
        if (curve == null) {
            return PROPORTIONAL;
        }
        List<PlanPoint> points = new ArrayList<>(curve.getPoints().points());
        if (points.get(0).xM() > 0) {
            points.add(0, new PlanPoint(0, 0));
        }
        if (points.get(points.size() - 1).xM() < 100) {
            points.add(new PlanPoint(100, 100));
        }
        return checked(
                valve,
                curve,
                new BrokenLine(
                        points.stream().mapToDouble(PlanPoint::xM).toArray(),
                        points.stream().mapToDouble(PlanPoint::yM).toArray()));
    }

    private BrokenLine checked(Element user, Curve curve, BrokenLine line) {
        if (line.xs().length < 2 || !rises(line.xs())) {
            numbers.fault(user, "curve", "curveOrder", curve.getId());
            return PROPORTIONAL;
        }
        return line;
    }

    Tank tankOf(StorageTank tank) {
        if (tank.getInitialLevelM() < tank.getMinLevelM() || tank.getInitialLevelM() > tank.getMaxLevelM()) {
            numbers.fault(tank, "initial_level_m", "levels");
        }
        return new Tank(
                numbers.of(tank.getNode()),
                tank.getInitialLevelM(),
                tank.getMinLevelM(),
                tank.getMaxLevelM(),
                volumesOf(tank),
                tank.isOverflows());
    }

    private BrokenLine volumesOf(StorageTank tank) {
        Curve curve = tank.getCurve();
        Double diameterM = tank.getDiameterM();
        if (curve != null) {
            BrokenLine volumes = checked(tank, curve, new BrokenLine(xs(curve, 1), ys(curve, 1)));
            if (!rises(volumes.ys())
                    || volumes.xs()[0] > tank.getMinLevelM()
                    || volumes.lastX() < tank.getMaxLevelM()) {
                numbers.fault(tank, "curve", "volumeCurve", curve.getId());
            }
            return volumes;
        }
        if (diameterM == null) {
            numbers.fault(tank, "diameter_m", "noDiameter");
            return PROPORTIONAL;
        }
        return new BrokenLine(new double[] {0, 1}, new double[] {0, FullPipe.areaM2(diameterM)});
    }

    private static double[] xs(Curve curve, double factor) {
        return curve.getPoints().points().stream()
                .mapToDouble(point -> factor * point.xM())
                .toArray();
    }

    private static double[] ys(Curve curve, double factor) {
        return curve.getPoints().points().stream()
                .mapToDouble(point -> factor * point.yM())
                .toArray();
    }

    private static boolean rises(double[] values) {
        return IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1]);
    }
}
