package org.hydraft.documents.specification;

import java.io.IOException;
import java.io.OutputStream;
import org.hydraft.core.output.Generator;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.output.OutputFolder;
import org.hydraft.model.project.TitleBlock;

/** Writes {@code specification.xlsx}. */
public final class SpecificationGenerator implements Generator {
    @Override
    public void generate(GeneratorContext context, OutputFolder folder) throws IOException {
        context.progress().report(Specification.title(), 0);
        Specification specification = Specification.of(context);
        if (!specification.sections().isEmpty()) {
            try (OutputStream out = folder.create("specification.xlsx")) {
                SpecificationWorkbook.write(
                        specification, context.calculation().settings(TitleBlock.class), context.language(), out);
            }
        }
    }
}
