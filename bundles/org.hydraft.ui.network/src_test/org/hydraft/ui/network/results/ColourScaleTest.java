package org.hydraft.ui.network.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Unit;
import org.junit.jupiter.api.Test;

class ColourScaleTest {
    private static List<String> labels(ColourScale scale) {
        return IntStream.range(0, scale.bands())
                .mapToObj(band -> scale.label(band, Unit.MM, Language.EN))
                .toList();
    }

    @Test
    void givesEachOfAFewSizesItsOwnColour() {
        ColourScale scale = ColourScale.of(new double[] {150, 100, 500, 150});

        assertEquals(List.of("100", "150", "500"), labels(scale));
        assertEquals(1, scale.bandOf(150));
    }

    @Test
    void partsOtherValuesAtRoundLimits() {
        ColourScale scale = ColourScale.of(new double[] {0.04, 0.3, 0.55});

        assertEquals(List.of("< 0.1", "0.1 – 0.2", "0.2 – 0.3", "0.3 – 0.4", "0.4 – 0.5", "≥ 0.5"), labels(scale));
        assertEquals(3, scale.bandOf(0.3));
    }

    @Property(seed = "1", tries = 200)
    void bandsRiseAndDifferInColour(
            @ForAll @Size(min = 1, max = 80) List<@DoubleRange(min = -1e5, max = 1e5) @Scale(6) Double> values) {
        ColourScale scale =
                ColourScale.of(values.stream().mapToDouble(Double::doubleValue).toArray());

        assertEquals(scale.limits().stream().distinct().sorted().toList(), scale.limits());
        assertEquals(
                scale.bands(),
                IntStream.range(0, scale.bands()).map(scale::rgb).distinct().count());
    }
}
