package org.hydraft.drain.model.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultKey;

/** Wells whose pipes form trees that end at chambers. Wells and chambers go by their places in the lists, and a pipe by its well's. */
public final class WellField {
    /** The field as it is to be solved: the project's rows, and the layout of each line that has none. */
    public static final ResultKey<WellField> KEY = new ResultKey<>("drain_field", WellField.class);
    /** What follows a well whose pipe enters a chamber. */
    public static final int CHAMBER = -1;

    private final Aquifer aquifer;
    private final List<Well> wells;
    private final List<Chamber> chambers;
    private final List<Branch> branches = new ArrayList<>();
    private final int[] next;
    private final int[] branchOf;

    /** @throws IllegalArgumentException unless the pipes lead every well to a chamber */
    public WellField(Aquifer aquifer, List<Well> wells, List<Chamber> chambers) {
        this.aquifer = aquifer;
        this.wells = List.copyOf(wells);
        this.chambers = List.copyOf(chambers);
        next = new int[wells.size()];
        branchOf = new int[wells.size()];
        Map<String, List<Integer>> feeders = IntStream.range(0, wells.size())
                .boxed()
                .collect(Collectors.groupingBy(well -> wells.get(well).pipe().to()));
        for (int chamber = 0; chamber < chambers.size(); chamber++) {
            for (int outlet : feeders.getOrDefault(chambers.get(chamber).id(), List.of())) {
                branches.add(new Branch(chamber, climb(outlet, feeders)));
            }
        }
        if (branches.stream().mapToInt(branch -> branch.wells().size()).sum() != wells.size()) {
            throw new IllegalArgumentException("The pipes do not lead every well to one chamber");
        }
    }

    private List<Integer> climb(int outlet, Map<String, List<Integer>> feeders) {
        List<Integer> found = new ArrayList<>(List.of(outlet));
        next[outlet] = CHAMBER;
        for (int i = 0; i < found.size() && i < wells.size(); i++) {
            int well = found.get(i);
            branchOf[well] = branches.size();
            for (int feeder : feeders.getOrDefault(wells.get(well).id(), List.of())) {
                next[feeder] = well;
                found.add(feeder);
            }
        }
        return found;
    }

    public Aquifer aquifer() {
        return aquifer;
    }

    public List<Well> wells() {
        return wells;
    }

    public Well well(int index) {
        return wells.get(index);
    }

    public List<Chamber> chambers() {
        return chambers;
    }

    public List<Branch> branches() {
        return Collections.unmodifiableList(branches);
    }

    public List<Branch> branchesOf(int chamber) {
        return branches.stream().filter(branch -> branch.chamber() == chamber).toList();
    }

    public Branch branchOf(int well) {
        return branches.get(branchOf[well]);
    }

    public int chamberOf(int well) {
        return branchOf(well).chamber();
    }

    /** The well that this one's pipe runs to, or {@link #CHAMBER}. */
    public int next(int well) {
        return next[well];
    }

    /** That well and those after it, up to the chamber. */
    public List<Integer> path(int well) {
        return IntStream.iterate(well, each -> each != CHAMBER, this::next)
                .boxed()
                .toList();
    }

    /** The well's own ground, else that of its chamber. */
    public Optional<Double> groundM(int well) {
        return known(well(well).groundM())
                .or(() -> known(chambers.get(chamberOf(well)).groundM()));
    }

    private static Optional<Double> known(@Nullable Double levelM) {
        return Optional.ofNullable(levelM);
    }

    /** For each pipe, the sum of a value, such as the flow, over the wells behind it. */
    public double[] gathered(IntToDoubleFunction ofWell) {
        double[] sums = new double[wells.size()];
        for (Branch branch : branches) {
            for (int i = branch.wells().size() - 1; i >= 0; i--) {
                int well = branch.wells().get(i);
                sums[well] += ofWell.applyAsDouble(well);
                if (next[well] != CHAMBER) {
                    sums[next[well]] += sums[well];
                }
            }
        }
        return sums;
    }

    /** For each well, the sum of a value, such as the loss, over the pipes from it to its chamber. */
    public double[] toChamber(IntToDoubleFunction ofPipe) {
        double[] sums = new double[wells.size()];
        for (Branch branch : branches) {
            for (int well : branch.wells()) {
                sums[well] = ofPipe.applyAsDouble(well) + (next[well] == CHAMBER ? 0 : sums[next[well]]);
            }
        }
        return sums;
    }

    /** Those chambers alone, with their wells. */
    public WellField only(Predicate<Chamber> wanted) {
        return new WellField(
                aquifer,
                IntStream.range(0, wells.size())
                        .filter(well -> wanted.test(chambers.get(chamberOf(well))))
                        .mapToObj(this::well)
                        .toList(),
                chambers.stream().filter(wanted).toList());
    }

    public WellField plus(WellField other) {
        return new WellField(
                aquifer,
                Stream.concat(wells.stream(), other.wells.stream()).toList(),
                Stream.concat(chambers.stream(), other.chambers.stream()).toList());
    }
}
