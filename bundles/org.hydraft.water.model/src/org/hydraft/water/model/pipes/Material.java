package org.hydraft.water.model.pipes;

import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.water.model.network.WaterPipe;

/**
 * A pipe material and the coefficients of its head-loss laws: SNiP 2.04.02-84, appendix 10, and Tkachuk and Shadura,
 * table 3.3.
 *
 * @param series its rows among the {@link PipeSize}s; empty if it has none
 * @param quadraticFromMps from this velocity up, a1 is {@code quadraticA1} and c is 0
 */
public record Material(
        String material,
        String series,
        String description,
        double shevelevM,
        double shevelevA0,
        double shevelevA1,
        double shevelevC,
        @Nullable Double quadraticFromMps,
        @Nullable Double quadraticA1,
        double powerK,
        double powerBeta,
        double powerM,
        String note) {
    public static final Catalogue<Material> CATALOGUE = new Catalogue<>("water_materials", Material.class);

    /** The material of a pipe that came from a file which names none. */
    public static final String UNKNOWN = "unknown";

    /** What its prices and pressure classes are listed under: its series, or itself if it has none. */
    public String family() {
        return series.isEmpty() ? material : series;
    }

    /** The name to use within a sentence. A material of the office's own catalogue goes by its name there. */
    public static Text nameOf(String material) {
        return Messages.of(WaterPipe.class)
                .find("material." + material)
                .<Text>map(label -> language -> label.in(language).toLowerCase(Locale.ROOT))
                .orElse(Text.of(material));
    }
}
