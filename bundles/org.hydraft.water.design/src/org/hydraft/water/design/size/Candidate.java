package org.hydraft.water.design.size;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.water.design.cost.LineCost;
import org.hydraft.water.model.pipes.Bore;

/** A pipe while it is being sized: the standard sizes open to it, and the one that it has now. */
final class Candidate {
    final Duty duty;
    final LineCost cost;
    final LineCost.Load load;
    private final List<Bore> options;
    private final @Nullable Bore given;
    private double idealM;
    private int first;
    private Reason firstReason;
    /** No trimming goes below this size. */
    private int floor;

    private Reason floorReason;
    private int current;
    private Reason enlargedFor = Reason.HEAD;

    /** Starts at the size of least cost. */
    Candidate(Duty duty, LineCost cost, LineCost.Load load, List<Bore> options, @Nullable Bore given) {
        this.duty = duty;
        this.cost = cost;
        this.load = load;
        this.options = options;
        this.given = given;
        idealM = cost.economicDiameterM(load);
        int cheapest = IntStream.range(0, options.size())
                .boxed()
                .min(Comparator.comparingDouble(
                        size -> cost.total(options.get(size).innerDiameterM(), load)))
                .orElseThrow();
        first = cheapest;
        firstReason =
                cheapest == 0 && idealM < 0.9 * options.get(0).innerDiameterM() ? Reason.MINIMUM : Reason.ECONOMIC;
        floor = cheapest;
        floorReason = firstReason;
        current = cheapest;
    }

    /** Starts again, from the least size that is as wide as the head allows. */
    void spendHead(double innerDiameterM) {
        idealM = innerDiameterM;
        first = leastSize(bore -> bore.innerDiameterM() >= innerDiameterM);
        firstReason = Reason.GRAVITY;
        restart(first, Reason.GRAVITY);
    }

    /** A distribution line has no economic size: it starts from the least. */
    void startFromLeast() {
        restart(0, Reason.MINIMUM);
    }

    private void restart(int size, Reason reason) {
        floor = size;
        floorReason = reason;
        current = size;
    }

    void raiseFloor(Predicate<Bore> suffices, Reason reason) {
        int size = leastSize(suffices);
        if (size > floor) {
            restart(size, reason);
        }
    }

    /** The largest if none suffices. */
    private int leastSize(Predicate<Bore> suffices) {
        return IntStream.range(0, options.size())
                .filter(size -> suffices.test(options.get(size)))
                .findFirst()
                .orElse(options.size() - 1);
    }

    boolean isGiven() {
        return given != null;
    }

    /** Whether the automatic design may change it. */
    boolean isFree() {
        return given == null && !duty.isPrescribed();
    }

    boolean canGrow() {
        return isFree() && current < options.size() - 1;
    }

    boolean isEnlarged() {
        return current > floor;
    }

    void grow(Reason reason) {
        current++;
        enlargedFor = reason;
    }

    void shrink() {
        current--;
    }

    Bore bore() {
        Bore locked = given;
        return locked != null ? locked : options.get(current);
    }

    /** So many standard sizes from its own, as far as the series goes. */
    Bore shifted(int steps) {
        Bore own = bore();
        List<Bore> beyond = options.stream()
                .filter(size -> Integer.signum(steps) * (size.diameterMm() - own.diameterMm()) > 0)
                .toList();
        if (beyond.isEmpty()) {
            return own;
        }
        return beyond.get(steps > 0 ? Math.min(steps, beyond.size()) - 1 : Math.max(0, beyond.size() + steps));
    }

    Bore largest() {
        return isFree() ? options.get(options.size() - 1) : bore();
    }

    /** What the method gave, before any enlargement. */
    Bore firstBore() {
        return options.get(first);
    }

    /** The inner diameter that the method gave, before it was rounded to a size. */
    double idealM() {
        return idealM;
    }

    boolean spendsHead() {
        return firstReason == Reason.GRAVITY;
    }

    Reason reason() {
        if (given != null) {
            return Reason.GIVEN;
        }
        return isEnlarged() ? enlargedFor : floorReason;
    }

    double discountedCost(Bore bore) {
        return duty.laidM() * cost.total(bore.innerDiameterM(), load);
    }
}
