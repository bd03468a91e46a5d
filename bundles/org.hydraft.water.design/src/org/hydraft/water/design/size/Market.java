package org.hydraft.water.design.size;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.water.design.cost.Economy;
import org.hydraft.water.design.cost.LineCost;
import org.hydraft.water.model.network.PipeRole;
import org.hydraft.water.model.network.WaterSettings;
import org.hydraft.water.model.pipes.Bore;
import org.hydraft.water.model.pipes.Material;
import org.hydraft.water.model.pipes.PipeCatalogue;
import org.hydraft.water.model.pipes.PipeCost;
import org.hydraft.water.model.pipes.PipeSize;

/** The sizes that can be had in each material, and what they cost. */
final class Market {
    private static final Messages TEXTS = Messages.of(Market.class);
    /** Stands in for a material that has no prices. */
    private static final String USUAL_SERIES = "cast_iron";

    private final SolverContext context;
    private final PipeCatalogue catalogue;
    private final List<PipeCost> prices;
    private final Economy economy;
    private final Map<List<Object>, LineCost> costs = new HashMap<>();
    private final Map<Material, List<Bore>> bores = new HashMap<>();

    Market(SolverContext context) {
        this.context = context;
        catalogue = new PipeCatalogue(context);
        prices = context.catalogue(PipeCost.CATALOGUE);
        economy = Economy.of(context.settings(WaterSettings.class));
        Refusal.ifAny(prices.stream()
                .filter(price -> price.alpha() <= 0 || price.b() <= 0 || price.upkeep() < 0)
                .map(price -> Fault.of(
                        ElementRef.wholeTable(PipeCost.CATALOGUE.name()),
                        "",
                        TEXTS.text("badPrice", price.series(), price.role())))
                .toList());
    }

    Economy economy() {
        return economy;
    }

    Material material(String name) {
        return catalogue.material(name).orElseThrow();
    }

    LineCost cost(Material material, PipeRole role) {
        String priced = (role == PipeRole.CONDUIT ? role : PipeRole.NETWORK).getLiteral();
        return costs.computeIfAbsent(
                List.of(material, priced), key -> LineCost.of(material, price(material, priced), economy));
    }

    private PipeCost price(Material material, String role) {
        ElementRef table = ElementRef.wholeTable(PipeCost.CATALOGUE.name());
        return find(material.family(), role).orElseGet(() -> {
            PipeCost usual = find(USUAL_SERIES, role)
                    .orElseThrow(() -> Refusal.badInput(
                            Fault.of(table, "", TEXTS.text("noPrice", Material.nameOf(material.family()), role))));
            context.report(Finding.of(
                    Severity.WARNING,
                    "water.no_price",
                    table,
                    TEXTS.text(
                            "borrowedPrice", Material.nameOf(material.family()), role, Material.nameOf(USUAL_SERIES))));
            return usual;
        });
    }

    private Optional<PipeCost> find(String series, String role) {
        return prices.stream()
                .filter(price -> price.series().equals(series) && price.role().equals(role))
                .findFirst();
    }

    /** Rising, from the least size allowed. A material with no series comes in the nominal sizes of the others. */
    List<Bore> bores(Material material) {
        return bores.computeIfAbsent(material, this::listBores);
    }

    private List<Bore> listBores(Material material) {
        double leastMm = context.settings(WaterSettings.class).getMinDiameterMm();
        List<Double> sizesMm = catalogue.sizes(material).isEmpty()
                ? catalogue.nominalSizesMm()
                : catalogue.sizes(material).stream().map(PipeSize::diameterMm).toList();
        List<Bore> allowed = sizesMm.stream()
                .filter(sizeMm -> sizeMm >= leastMm)
                .map(sizeMm -> catalogue.bore(material, sizeMm))
                .toList();
        if (allowed.isEmpty()) {
            throw Refusal.badInput(Fault.of(
                    ElementRef.setting("water.min_diameter_mm"),
                    "",
                    TEXTS.text("noSize", material.material(), leastMm, Collections.max(sizesMm))));
        }
        return allowed;
    }
}
