package org.hydraft.water.epanet;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.file.FileFormat;
import org.hydraft.core.file.SafeFile;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Reading;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.table.Limits;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Project;
import org.hydraft.water.epanet.read.InpReader;
import org.hydraft.water.epanet.write.InpWriter;

/** The {@code .inp} file of EPANET 2.3 and earlier. */
public final class InpFile implements FileFormat {
    @Override
    public Text label() {
        return Messages.of(InpFile.class).text("label");
    }

    @Override
    public Reading read(Path file, Schema schema) throws IOException {
        return InpReader.read(file.toString(), Limits.bytesOf(file));
    }

    @Override
    public List<Fault> write(Project project, Schema schema, Path file) {
        throw new UnsupportedOperationException("A design is exported as it is calculated");
    }

    @Override
    public List<Fault> write(Project project, Schema schema, Path file, Supplier<Calculation> calculation)
            throws IOException {
        InpWriter writer = new InpWriter(project, calculation);
        SafeFile.write(file, out -> out.write(writer.text().getBytes(StandardCharsets.UTF_8)));
        return writer.warnings();
    }
}
