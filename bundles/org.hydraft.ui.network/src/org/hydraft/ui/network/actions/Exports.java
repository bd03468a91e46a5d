package org.hydraft.ui.network.actions;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.hydraft.basemap.PlanDxf;
import org.hydraft.basemap.PlanGeoJson;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Snapshot;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.part.LongTask;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.Prompts;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;

/** Writes the plan in survey coordinates. */
final class Exports {
    private static final Messages TEXTS = Messages.of(Exports.class);

    private Exports() {}

    static void dxf(PlanPart part) {
        write(
                part,
                Prompts.FileKind.of(Text.of("DXF"), "dxf"),
                (calculation, file) -> PlanDxf.write(calculation, Words.language(), file));
    }

    static void geoJson(PlanPart part) {
        write(part, Prompts.FileKind.of(Text.of("GeoJSON"), "geojson"), PlanGeoJson::write);
    }

    /** Stale results are never written: the project is calculated first. */
    private static void write(PlanPart part, Prompts.FileKind kind, BiConsumer<Calculation, Path> writer) {
        Session session = part.session();
        Text title = TEXTS.text("export.title");
        Prompts.current()
                .fileToSave(title, kind, "plan." + kind.extensions().get(0))
                .ifPresent(file -> {
                    Optional<Calculation> fresh = session.calculation().filter(known -> !session.isStale());
                    Snapshot snapshot = session.installation().snapshot(session.project());
                    LongTask.run(part.getViewer().getControl().getShell(), title, progress -> {
                                writer.accept(
                                        fresh.orElseGet(() -> session.installation()
                                                .pipeline()
                                                .run(snapshot, progress)),
                                        file);
                                return file;
                            })
                            .ifPresent(written -> Parts.say(TEXTS.text("export.done", written)));
                });
    }
}
