package org.hydraft.water.model.structures;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;

/** The standard tanks, and the norm's tables for pumps and conduits. A limit "up to" is inclusive; an empty one is none. */
public final class StructureNorms {
    /**
     * Tkachuk and Shadura, appendix 12.
     *
     * @param shaftsM the standard heights of its shaft, parted by {@code ;}
     */
    public record TowerSize(
            double tankM3, double diameterM, double tankHeightM, String shaftsM, boolean confirmed, String note) {
        public TowerSize {
            requireSizes("water_tower_sizes", tankM3, diameterM, tankHeightM);
        }
    }

    /** Tkachuk and Shadura, appendix 13. */
    public record ReservoirSize(
            double nominalM3, double usefulM3, double lengthM, double widthM, double depthM, String note) {
        public ReservoirSize {
            requireSizes("water_reservoir_sizes", nominalM3, usefulM3, lengthM, widthM, depthM);
        }
    }

    /** SNiP 2.04.02-84, table 32. */
    public record Standby(int category, @Nullable Integer workingUpTo, int standby, boolean confirmed, String note) {}

    /**
     * Tkachuk and Shadura, table 4.1: the time to mend a pipe in a system of category 1.
     *
     * @param shallowH where the pipe lies no deeper than 2 m
     */
    public record RepairTime(@Nullable Double diameterUpToMm, double shallowH, double deepH) {}

    public static final Catalogue<TowerSize> TOWERS = new Catalogue<>("water_tower_sizes", TowerSize.class);
    public static final Catalogue<ReservoirSize> RESERVOIRS =
            new Catalogue<>("water_reservoir_sizes", ReservoirSize.class);
    public static final Catalogue<Standby> STANDBY = new Catalogue<>("water_standby_pumps", Standby.class);
    public static final Catalogue<RepairTime> REPAIR_TIMES = new Catalogue<>("water_repair_times", RepairTime.class);

    public static final List<Catalogue<?>> ALL = List.of(TOWERS, RESERVOIRS, STANDBY, REPAIR_TIMES);

    private StructureNorms() {}

    private static void requireSizes(String catalogue, double volumeM3, double... others) {
        if (volumeM3 <= 0 || Arrays.stream(others).anyMatch(size -> size <= 0)) {
            throw Refusal.badInput(Fault.of(
                    ElementRef.wholeTable(catalogue),
                    "",
                    Messages.of(StructureNorms.class).text("fault.noSize", volumeM3)));
        }
    }
}
