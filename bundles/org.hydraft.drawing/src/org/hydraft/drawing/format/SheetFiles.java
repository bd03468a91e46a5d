package org.hydraft.drawing.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.hydraft.core.output.Generator;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.output.OutputFolder;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.text.Messages;
import org.hydraft.drawing.sheet.Sheet;
import org.hydraft.drawing.sheet.SheetSet;
import org.hydraft.drawing.sheet.SheetSets;
import org.hydraft.drawing.sheet.UnusedFormats;

/** Writes a PDF for each set of drawings, and a DXF and an SVG for each sheet. */
public final class SheetFiles implements Generator {
    private static final Messages TEXTS = Messages.of(SheetFiles.class);

    @Override
    public void generate(GeneratorContext context, OutputFolder folder) throws IOException {
        List<SheetSet> sets = SheetSets.draw(new GeneratorContext(
                context.calculation(),
                context.language(),
                context.extensions(),
                context.progress().part(0, 2)));
        UnusedFormats.among(sets, context.calculation()).forEach(context.progress()::warn);
        for (int i = 0; i < sets.size(); i++) {
            write(sets.get(i), folder, context.progress().part(1, 2).part(i, sets.size()));
        }
    }

    private static void write(SheetSet set, OutputFolder folder, Progress progress) throws IOException {
        String stem = "sheets/" + OutputFolder.safeName(set.id());
        int count = set.sheets().size();
        for (Sheet sheet : set.sheets()) {
            progress.checkCancelled();
            progress.report(TEXTS.text("writing", sheet.title()), (sheet.number() - 1) / (2.0 * count));
            String name = String.format(
                    Locale.ROOT,
                    count < 100 ? "%s-%02d-%s" : "%s-%03d-%s",
                    stem,
                    sheet.number(),
                    OutputFolder.safeName(sheet.id()));
            try (OutputStream dxf = folder.create(name + ".dxf");
                    OutputStream svg = folder.create(name + ".svg")) {
                DxfWriter.write(sheet, dxf);
                SvgWriter.write(sheet, svg);
            }
        }
        progress.checkCancelled();
        progress.report(TEXTS.text("writing", set.title()), 0.5);
        try (OutputStream pdf = folder.create(stem + ".pdf")) {
            PdfWriter.write(set.code() + " " + set.title(), set.sheets(), pdf);
        }
    }
}
