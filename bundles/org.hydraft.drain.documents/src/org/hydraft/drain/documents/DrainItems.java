package org.hydraft.drain.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.documents.specification.Item;
import org.hydraft.documents.specification.Item.Kind;
import org.hydraft.documents.specification.ItemSource;
import org.hydraft.drain.model.SiphonSize;
import org.hydraft.drain.model.field.Well;
import org.hydraft.drain.model.field.WellField;
import org.hydraft.drain.model.results.BoreholeResult;
import org.hydraft.drain.model.results.PumpingResult;
import org.hydraft.drain.sheets.DrainSet;
import org.hydraft.drain.sheets.Drainage;

/** What the wells, the siphons and the chambers are built of. */
public final class DrainItems implements ItemSource {
    private static final Messages TEXTS = Messages.of(DrainItems.class);
    private static final Text SECTION = TEXTS.text("section");

    @Override
    public Text setMark() {
        return DrainSet.MARK;
    }

    @Override
    public List<Item> items(GeneratorContext context) {
        List<Item> items = new ArrayList<>();
        Drainage.of(context.calculation()).ifPresent(drainage -> {
            drainage.wells().forEach(well -> addWell(drainage, well, items));
            drainage.chambers().forEach(chamber -> addChamber(drainage, chamber, items));
        });
        return items.stream().filter(item -> item.quantity() > 0).toList();
    }

    private static Item item(Kind kind, double size, double quantity, Unit unit, String key, Object... arguments) {
        return Item.of(SECTION, kind, TEXTS.text(key, arguments), quantity, unit)
                .ofType(Text.EMPTY, size);
    }

    private static void addWell(Drainage drainage, int index, List<Item> items) {
        Well well = drainage.field().well(index);
        BoreholeResult hole = drainage.borehole(index);
        double diameterMm = Math.round(2000 * well.radiusM());
        items.add(item(Kind.EQUIPMENT, diameterMm, 1, Unit.PCS, "filter", diameterMm, hole.filterLengthM()));
        items.add(item(Kind.OTHER, diameterMm, 1, Unit.PCS, "wellHead", diameterMm));
        items.add(item(Kind.VALVE, hole.riserDiameterMm(), 1, Unit.PCS, "valve", hole.riserDiameterMm()));
        items.add(item(
                Kind.PIPE,
                diameterMm,
                Math.max(0, hole.depthM() - hole.filterLengthM()),
                Unit.M,
                "casing",
                diameterMm));
        items.add(pipeOfOuter(drainage, hole.riserDiameterMm(), hole.crownM() - hole.riserBottomM()));
        boolean isLast = drainage.field().next(index) == WellField.CHAMBER;
        PumpingResult station = drainage.station(drainage.field().chamberOf(index));
        items.add(pipe(
                drainage,
                well.pipe().boreMm(),
                well.pipe().lengthM() + (isLast ? Math.max(0, station.crownM() - station.outletM()) : 0)));
        if (isLast) {
            double outerMm = drainage.outerMm(well.pipe().boreMm());
            items.add(item(Kind.OTHER, outerMm, 1, Unit.PCS, "outletBell", outerMm, station.outletBellM() * 1000));
        }
    }

    private static Item pipe(Drainage drainage, double boreMm, double lengthM) {
        Item pipe = Item.of(SECTION, Kind.PIPE, TEXTS.text("pipe", drainage.sizeText(boreMm)), lengthM, Unit.M)
                .ofType(TEXTS.text("pipeStandard"), drainage.outerMm(boreMm));
        return drainage.size(boreMm)
                .map(size -> pipe.weighing(Math.round(size.massKgpm() * 100) / 100.0))
                .orElse(pipe);
    }

    private static Item pipeOfOuter(Drainage drainage, double outerMm, double lengthM) {
        return drainage.calculation().catalogue(SiphonSize.CATALOGUE).stream()
                .filter(size -> size.outerDiameterMm() == outerMm)
                .findFirst()
                .map(size -> pipe(drainage, size.innerDiameterMm(), lengthM))
                .orElseGet(() -> item(Kind.PIPE, outerMm, lengthM, Unit.M, "riser", outerMm));
    }

    private static void addChamber(Drainage drainage, int chamber, List<Item> items) {
        PumpingResult station = drainage.station(chamber);
        Double headM = station.headM();
        items.add(item(
                        Kind.EQUIPMENT,
                        station.pumpFlowLps(),
                        station.pumps(),
                        Unit.PCS,
                        "pump",
                        station.pumpFlowLps(),
                        headM == null ? TEXTS.text("noHead") : TEXTS.text("head", headM))
                .noting(TEXTS.text("standby", station.workingPumps(), station.standbyPumps())));
        items.add(item(
                Kind.EQUIPMENT,
                0,
                1,
                Unit.PCS,
                "vacuumPump",
                drainage.settings().getAllowedVacuumM()));
        Double mainMm = station.mainDiameterMm();
        if (mainMm != null) {
            items.add(pipe(drainage, mainMm, station.mainLengthM()));
        }
        Double suctionMm = drainage.chamber(chamber).suctionMm();
        if (suctionMm != null) {
            items.add(item(
                    Kind.OTHER,
                    suctionMm,
                    station.pumps(),
                    Unit.PCS,
                    "suctionBell",
                    suctionMm,
                    Objects.requireNonNull(station.suctionBellM()) * 1000));
            items.add(item(
                    Kind.PIPE,
                    suctionMm,
                    station.pumps()
                            * (Objects.requireNonNull(station.deckM()) - Objects.requireNonNull(station.suctionM())),
                    Unit.M,
                    "suction",
                    suctionMm));
            items.add(item(
                    Kind.MATERIAL,
                    0,
                    Objects.requireNonNull(station.concreteM3()),
                    Unit.M3.withDecimals(1),
                    "concrete"));
        }
    }
}
