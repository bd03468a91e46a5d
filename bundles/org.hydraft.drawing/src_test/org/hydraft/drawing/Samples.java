package org.hydraft.drawing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryStrategy;
import org.hydraft.core.Installation;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.plugin.LoadedPlugins;
import org.hydraft.core.schema.ProjectReader;
import org.hydraft.core.schema.Snapshot;
import org.hydraft.core.table.Csv;
import org.hydraft.core.table.TextTable;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Legend;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.mark.Hatch;
import org.hydraft.drawing.mark.Marks;
import org.hydraft.drawing.profile.BandRow;
import org.hydraft.drawing.profile.Level;
import org.hydraft.drawing.profile.Profile;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.SetDefinition;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSet;
import org.hydraft.drawing.sheet.SheetSets;
import org.hydraft.drawing.view.ScaledView;
import org.hydraft.model.geometry.PlanPoint;

/** Seeded drawings for tests, and a project to draw them in. */
public final class Samples {
    public static final Pen PIPE = Pen.on(Text.of("В1 труби")).weight(0.7).colour(Pen.BLUE);
    public static final SetDefinition SET = new SetDefinition() {
        @Override
        public Text mark(SheetContext context) {
            return Text.of("НВ");
        }

        @Override
        public Text title(SheetContext context) {
            return Text.of("Зовнішні мережі водопостачання");
        }
    };

    private Samples() {}

    /** Of a project that holds only these tables: each is a line {@code [name]} and then its CSV. */
    public static SheetContext context(String tables, Progress progress, String... plugins) {
        IExtensionRegistry registry = RegistryFactory.createRegistry(new RegistryStrategy(null, null), null, null);
        Path bundles = Path.of(System.getProperty("hydraft.checkout"), "bundles");
        try {
            for (String bundle : List.of("org.hydraft.core", "org.hydraft.drawing")) {
                contribute(
                        registry,
                        bundle,
                        Files.readString(bundles.resolve(bundle).resolve("plugin.xml")));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        for (int i = 0; i < plugins.length; i++) {
            contribute(registry, "test.plugin" + i, plugins[i]);
        }
        Installation installation =
                new Installation(registry, bundles.resolve("no-home"), new LoadedPlugins(Set.of(), List.of()));
        List<TextTable> read = Arrays.stream(("\n" + tables).split("\n\\["))
                .filter(table -> !table.isBlank())
                .map(table -> table.split("]\n", 2))
                .map(parts -> Csv.read(parts[0], parts[0] + ".csv", parts[1]))
                .toList();
        Snapshot snapshot = installation.freeze(
                ProjectReader.read(installation.schema(), read).wholeProject());
        return new SheetContext(new GeneratorContext(
                installation.pipeline().run(snapshot, Progress.SILENT),
                Language.UK,
                installation.extensions(),
                progress));
    }

    public static SheetContext context(String tables) {
        return context(tables, Progress.SILENT);
    }

    private static void contribute(IExtensionRegistry registry, String bundle, String xml) {
        assertTrue(registry.addContribution(
                new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)),
                ContributorFactorySimple.createContributor(bundle),
                false,
                bundle,
                null,
                null));
    }

    public static List<Text> lines(String... lines) {
        return Arrays.stream(lines).map(Text::of).toList();
    }

    /** A crooked grid of streets at survey coordinates, with every node and pipe labelled. */
    public static ScaledView network(int side, double spacingM, long seed) {
        Random random = new Random(seed);
        List<PlanPoint> nodes = new ArrayList<>();
        for (int i = 0; i < side * side; i++) {
            nodes.add(new PlanPoint(
                    6_400_000 + spacingM * (i % side + 0.6 * random.nextDouble()),
                    5_500_000 + spacingM * (i / side + 0.6 * random.nextDouble())));
        }
        return new ScaledView("plan", Text.of("План мережі"), nodes, (drawing, viewport) -> {
                    for (int i = 0; i < nodes.size(); i++) {
                        Xy at = viewport.at(nodes.get(i));
                        drawing.of(new ElementRef("nodes", "N" + i))
                                .circle(at, 1.5, Pen.THICK)
                                .label(Label.at("node/" + i, at, 1.5, lines("N" + i, "125,40", "28,15"))
                                        .with(Label.Trait.FRAMED));
                        for (int next : List.of(i % side < side - 1 ? i + 1 : nodes.size(), i + side)) {
                            if (next < nodes.size()) {
                                pipe(
                                        drawing,
                                        i + "-" + next,
                                        Courses.trimmed(List.of(at, viewport.at(nodes.get(next))), 1.5, 1.5));
                            }
                        }
                    }
                })
                .northArrow()
                .beside(new Legend().line(PIPE, Text.of("Водопровід")).hatch(Hatch.CONCRETE, Text.of("Бетон")));
    }

    private static void pipe(Drawing whole, String id, List<Xy> course) {
        Drawing drawing = whole.of(new ElementRef("pipes", id));
        Marks.flowArrow(drawing.polyline(course, PIPE), course, true, PIPE);
        drawing.label(Label.along("pipe/" + id, course, 1.2, lines("Ø200; 250 м", "12,3; 0,85; 1,23")));
    }

    /** A gravity line with a drop at every fifth manhole, and now and then a very short pipe. */
    public static Profile sewer(int pipes, long seed) {
        Random random = new Random(seed);
        Profile profile = new Profile("profile", Text.of("Профіль К1"));
        List<Level> ground = new ArrayList<>();
        List<Level> inverts = new ArrayList<>();
        List<BandRow.Span> sizes = new ArrayList<>();
        List<BandRow.Slope> slopes = new ArrayList<>();
        Level at = new Level(0, 120);
        for (int i = 0; i <= pipes; i++) {
            ElementRef manhole = new ElementRef("manholes", "M" + i);
            double groundM = at.levelM() + 2 + random.nextDouble();
            ground.add(new Level(at.distanceM(), groundM));
            Level out = new Level(at.distanceM(), at.levelM() - (i % 5 == 4 ? 0.8 : 0));
            inverts.addAll(List.of(at, out));
            profile.station(manhole, at.distanceM(), Text.of("КК-" + i))
                    .shaft(manhole, out, groundM, Decimals.fixed(groundM - out.levelM(), 2));
            if (i < pipes) {
                double lengthM = random.nextInt(6) == 0 ? 2 : 25 + random.nextInt(25);
                double fall = 0.004 + 0.002 * random.nextInt(3);
                at = new Level(out.distanceM() + lengthM, out.levelM() - fall * lengthM);
                profile.pipe(new ElementRef("pipes", "P" + i), out, at, 0.25, PIPE);
                sizes.add(new BandRow.Span(
                        out.distanceM(), at.distanceM(), Text.of("Труба ПВХ SN8 Ø" + (200 + 50 * (i / 4)))));
                slopes.add(new BandRow.Slope(out.distanceM(), at.distanceM(), fall));
            }
        }
        return profile.line(Text.of("Поверхня землі"), ground, Pen.THIN.colour(Pen.BROWN))
                .crossing(new ElementRef("mains", "1"), new Level(1, 121), 0.15, lines("В1 Ø150", "121,00"))
                .row(new BandRow.Levels(BandRow.Standard.PIPE_LEVEL, inverts))
                .row(new BandRow.Levels(BandRow.Standard.DESIGN_GROUND, ground))
                .row(new BandRow.Spans(BandRow.Standard.PIPE, sizes))
                .row(new BandRow.Slopes(BandRow.Standard.SLOPE, slopes))
                .row(new BandRow.Distances(BandRow.Standard.DISTANCE))
                .row(new BandRow.Names(BandRow.Standard.STATION));
    }

    public static SheetSet set(SheetContext context, List<Page> pages) {
        return SheetSets.assemble(context, "set", SET, pages, List.of());
    }
}
