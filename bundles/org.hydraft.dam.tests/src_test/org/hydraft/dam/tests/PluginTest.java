package org.hydraft.dam.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hydraft.core.Installation;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.results.StabilityResult;
import org.hydraft.dam.model.section.Section;
import org.hydraft.dam.model.slope.Equilibrium;
import org.hydraft.dam.model.slope.SliceMethod;
import org.hydraft.dam.model.slope.SlidingMass;
import org.hydraft.dam.model.water.PorePressure;
import org.hydraft.dam.model.water.PorePressureSource;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plug-in that uses only what the model bundle exports. */
public class PluginTest {
    private static final String PLUGIN = """
            <plugin>
              <extension point="org.hydraft.dam.model.sliceMethods">
                <method id="cohesion" order="100" class="org.hydraft.dam.tests.PluginTest$CohesionOnly"/>
                <method id="never" order="110" class="org.hydraft.dam.tests.PluginTest$NeverConverges"/>
              </extension>
              <extension point="org.hydraft.dam.model.porePressures">
                <source id="gauges" order="100" class="org.hydraft.dam.tests.PluginTest$Gauges"/>
              </extension>
            </plugin>
            """;

    public static class CohesionOnly implements SliceMethod {
        @Override
        public Text label() {
            return Text.of("Cohesion only");
        }

        @Override
        public Optional<Equilibrium> solve(SlidingMass mass) {
            double resistingKn = mass.slices().stream()
                    .mapToDouble(slice -> slice.cohesionKpa() * slice.lengthM())
                    .sum();
            return Optional.of(new Equilibrium(resistingKn / mass.drivingKn(), null));
        }
    }

    public static final class NeverConverges extends CohesionOnly {
        @Override
        public Optional<Equilibrium> solve(SlidingMass mass) {
            return Optional.empty();
        }
    }

    public static final class Gauges implements PorePressureSource {
        @Override
        public Text label() {
            return Text.of("Gauges");
        }

        @Override
        public Optional<PorePressure> of(SolverContext context, Section section, DamCase loadCase) {
            return Optional.of(new PorePressure() {
                @Override
                public double pressureKpa(double xM, double yM, double overburdenKpa) {
                    return 0.25 * overburdenKpa;
                }

                @Override
                public boolean converged() {
                    return false;
                }
            });
        }
    }

    @TempDir
    Path home;

    private Calculation calculate(String soil, String cases) {
        Installation installation = TestProduct.with(home, PLUGIN);
        String tables = Dams.SOILS + soil + Dams.zones("a s 0 0 60 0 60 10 40 10 20 20 0 20") + "[dam_cases]\n" + cases;
        return installation
                .pipeline()
                .run(
                        installation.snapshot(
                                TestProduct.reading(installation, tables).wholeProject()),
                        Progress.SILENT);
    }

    @Test
    void itsMethodIsSearchedBesideTheBuiltInOnesAndOneThatFailsIsSaidToFail() {
        Calculation calculation = calculate("s,18,40,0,,\n", "id,pore_pressure_source\nc,dry\n");
        assertEquals(
                List.of("ordinary", "bishop", "spencer", "morgenstern_price", "cohesion"),
                calculation.results(StabilityResult.TABLE).stream()
                        .map(StabilityResult::id)
                        .toList());
        assertEquals(Dams.factor(calculation, "c", "bishop"), Dams.factor(calculation, "c", "cohesion"), 1e-3);
        assertEquals(
                1, Dams.findings(calculation, "dam.stability_not_converged").size());
    }

    @Test
    void itsPorePressuresAreUsedAndSaidNotToHaveConverged() {
        Calculation calculation = calculate(
                "s,18,10,30,,\n",
                "id,centre_x_m,centre_y_m,radius_m,pore_pressure_ratio,pore_pressure_source\nown,35,30,22,,gauges\nratio,35,30,22,0.25,\n");
        assertEquals(Dams.factor(calculation, "ratio", "spencer"), Dams.factor(calculation, "own", "spencer"));
        Dams.assertSays(Text.join("\n", calculation.summary()).in(Language.EN), "case own: NOT AN ANSWER");
    }

    @Test
    void anUnknownSourceIsRefusedWithThoseThatAreInstalled() {
        Dams.assertSays(
                calculate("s,18,10,30,,\n", "id,pore_pressure_source\nc,magic\n")
                        .refusal()
                        .orElseThrow()
                        .getMessage(),
                "ratio, line, seepage, gauges, dry");
    }
}
