package org.hydraft.wells.detailing;

import java.util.List;
import java.util.Optional;
import org.hydraft.chambers.BoxChamber;
import org.hydraft.chambers.Cover;
import org.hydraft.chambers.Layer;
import org.hydraft.chambers.Precast;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.text.Text;
import org.hydraft.wells.model.catalogue.Flange;
import org.hydraft.wells.model.catalogue.Hydrant;
import org.hydraft.wells.model.detail.Count;
import org.hydraft.wells.model.detail.Part;
import org.hydraft.wells.model.detail.Part.Basis;
import org.hydraft.wells.model.detail.Part.Group;
import org.hydraft.wells.model.input.DeviceKind;

/** The parts that are not rows of the catalogues of fittings and valves. */
final class Sundries {
    private Sundries() {}

    private static Part unlisted(String mark, Text name, Group group, int sizeMm, Basis basis) {
        return new Part(mark, name, group, sizeMm, null, basis, "");
    }

    /** One gasket, and the bolts of its flange. Without a row of flanges, a set that has yet to be specified. */
    static List<Count> joint(Stock stock, int dnMm) {
        String size = dnMm + "-" + stock.pnBar;
        Part gasket = unlisted(
                "А-" + size, Words.say("part.gasket", dnMm, stock.pnBar), Group.FASTENER, 100 + dnMm, Basis.UNLISTED);
        Count bolts = stock.flange(dnMm)
                .map(flange -> new Count(
                        new Part(
                                flange.boltThread(),
                                Words.say("part.bolt", flange.boltThread()),
                                Group.FASTENER,
                                0,
                                null,
                                Basis.UNLISTED,
                                ""),
                        flange.bolts()))
                .orElse(new Count(
                        new Part(
                                "Кріплення " + size,
                                Words.say("part.boltSet", dnMm, stock.pnBar),
                                Group.FASTENER,
                                1,
                                null,
                                Basis.ALLOWANCE,
                                Flange.CATALOGUE.name()),
                        1));
        return List.of(new Count(gasket, 1), bolts);
    }

    static Shape weldingFlange(Stock stock, int dnMm) {
        Optional<Flange> row = stock.flange(dnMm);
        Part part = new Part(
                "Фланець 1-" + dnMm + "-" + stock.pnBar,
                Words.say("part.flange", dnMm, stock.pnBar),
                Group.FITTING,
                dnMm,
                row.isPresent() ? row.get().massKg() : null,
                row.map(flange -> Basis.of(flange.confirmed())).orElse(Basis.ALLOWANCE),
                Flange.CATALOGUE.name());
        return new Shape(part, "FP", 0, stock.thicknessMm(dnMm), 0, 0);
    }

    /** Only its flange is drawn: its length is the maker's. */
    static Shape stub(Stock stock, int dnMm) {
        return new Shape(
                unlisted(
                        "Втулка ПЕ " + dnMm + stock.suffix(),
                        Words.say("part.stub", dnMm),
                        Group.FITTING,
                        dnMm,
                        Basis.UNLISTED),
                "FP",
                0,
                stock.thicknessMm(dnMm),
                0,
                0);
    }

    static Part looseFlange(Stock stock, int dnMm) {
        return unlisted(
                "Фланець вільний " + dnMm + "-" + stock.pnBar,
                Words.say("part.looseFlange", dnMm, stock.pnBar),
                Group.FITTING,
                dnMm,
                Basis.UNLISTED);
    }

    static Part coupling(int dnMm) {
        return unlisted("Муфта " + dnMm, Words.say("part.coupling", dnMm), Group.FITTING, dnMm, Basis.UNLISTED);
    }

    static Shape spool(Stock stock, int dnMm, int lengthMm) {
        return new Shape(
                unlisted(
                        "Вставка " + dnMm + "-" + lengthMm + stock.suffix(),
                        Words.say("part.spool", dnMm, lengthMm, stock.pnBar),
                        Group.FITTING,
                        dnMm,
                        Basis.MADE),
                "FF",
                0,
                lengthMm,
                0,
                0);
    }

    /** No catalogue has these, so their sizes only leave room. */
    static Shape apparatus(Stock stock, DeviceKind kind, int dnMm) {
        String mark =
                switch (kind) {
                    case AIR_VALVE -> "Вантуз ";
                    case RELIEF_VALVE -> "Клапан ";
                    case DAMPER -> "Гасник ";
                    case STANDPIPE -> "Колонка ";
                    default -> "Компенсатор ";
                };
        Part part = unlisted(
                mark + dnMm + stock.suffix(),
                Words.say("part." + kind.getLiteral(), dnMm, stock.pnBar),
                Group.VALVE,
                dnMm,
                kind == DeviceKind.STANDPIPE ? Basis.UNLISTED : Basis.ALLOWANCE);
        return new Shape(part, "FF", 0, kind == DeviceKind.EXPANSION_JOINT ? 550 : 300 + 2 * dnMm, 0, 0);
    }

    static Part hydrant(Hydrant row) {
        return new Part(
                row.id(),
                Words.say("part.hydrant", row.heightMm()),
                Group.VALVE,
                10_000 + row.heightMm(),
                row.maxMassKg(),
                Basis.of(row.confirmed()),
                Hydrant.CATALOGUE.name());
    }

    static Part precast(Layer layer, boolean round) {
        Catalogue<?> catalogue =
                switch (layer.kind()) {
                    case COVER -> Cover.CATALOGUE;
                    case BASE -> round ? Precast.CATALOGUE : BoxChamber.CATALOGUE;
                    default -> Precast.CATALOGUE;
                };
        return new Part(
                layer.mark(),
                Text.join(", ", List.of(layer.description(), layer.standard())),
                Group.PRECAST,
                layer.kind().ordinal(),
                layer.massKg(),
                Basis.of(layer.confirmed()),
                catalogue.name());
    }

    static Part support(int heightMm) {
        return unlisted("Опора " + heightMm, Words.say("part.support", heightMm), Group.BUILDING, heightMm, Basis.MADE);
    }

    static Part ladder(int heightMm) {
        return unlisted(
                "Драбина " + heightMm, Words.say("part.ladder", heightMm), Group.BUILDING, heightMm, Basis.MADE);
    }

    static Part sleeve(int dnMm) {
        return unlisted("Сальник " + dnMm, Words.say("part.sleeve", dnMm), Group.BUILDING, dnMm, Basis.MADE);
    }
}
