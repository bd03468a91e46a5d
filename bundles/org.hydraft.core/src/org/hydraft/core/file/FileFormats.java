package org.hydraft.core.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.hydraft.core.extension.Extension;
import org.hydraft.core.extension.Extensions;
import org.hydraft.core.extension.PluginFailure;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Reading;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Project;

/** Reads and writes a project in the format that the name of its file calls for. */
public final class FileFormats {
    public static final String POINT = "org.hydraft.core.formats";
    private static final Messages TEXTS = Messages.of(FileFormats.class);

    private final Map<String, Extension> byExtension = new LinkedHashMap<>();
    private final Schema schema;

    private final Function<Project, Calculation> calculator;

    public FileFormats(Extensions extensions, Schema schema, Function<Project, Calculation> calculator) {
        this.calculator = calculator;
        this.schema = schema;
        extensions.at(POINT).forEach(format -> byExtension.putIfAbsent(format.attribute("fileExtension"), format));
    }

    /** The extensions of file names, without the dot. The empty one stands for a folder. */
    public List<String> fileExtensions() {
        return List.copyOf(byExtension.keySet());
    }

    public Text labelOf(String fileExtension) {
        try {
            return byExtension.get(fileExtension).create(FileFormat.class).label();
        } catch (PluginFailure toldWhenItIsUsed) {
            return Text.of("." + fileExtension);
        }
    }

    /** @throws Refusal if the file cannot be read at all */
    public Reading read(Path file) {
        try {
            if (!Files.exists(file)) {
                throw new NoSuchFileException(file.toString());
            }
            return formatOf(file).read(file, schema);
        } catch (IOException e) {
            throw Refusal.cannotRead(file, e);
        } catch (PluginFailure failure) {
            throw Refusal.badInput(Fault.inFile(file, 0, failure.describe()));
        }
    }

    /** Returns a warning for each thing that the format cannot hold. */
    public List<Fault> write(Project project, Path file) {
        try {
            return formatOf(file).write(project, schema, file, () -> calculator.apply(project));
        } catch (IOException e) {
            throw Refusal.cannotWrite(file, e);
        } catch (PluginFailure failure) {
            throw Refusal.badInput(Fault.inFile(file, 0, failure.describe()));
        }
    }

    private FileFormat formatOf(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        boolean isFolder = Files.isDirectory(file) || !Files.exists(file) && !name.contains(".");
        String extension = isFolder ? "" : name.substring(name.lastIndexOf('.') + 1);
        if (!byExtension.containsKey(extension)) {
            List<String> known = fileExtensions().stream()
                    .filter(each -> !each.isEmpty())
                    .map(each -> "." + each)
                    .toList();
            throw Refusal.badInput(Fault.inFile(file, 0, TEXTS.text("unknownFormat", known)));
        }
        return byExtension.get(extension).create(FileFormat.class);
    }
}
