package org.hydraft.core.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.hydraft.core.catalogue.Catalogues;
import org.hydraft.core.extension.Extension;
import org.hydraft.core.extension.Extensions;
import org.hydraft.core.extension.PluginFailure;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Marks;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.Reading;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.schema.Snapshot;
import org.hydraft.core.table.Limits;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Project;

/** Reads and writes a project in the format that the name of its file calls for. */
public final class FileFormats {
    public static final String POINT = "org.hydraft.core.formats";
    private static final Messages TEXTS = Messages.of(FileFormats.class);

    private final Map<String, Extension> byExtension = new LinkedHashMap<>();
    private final Schema schema;
    private final Optional<Catalogues> catalogues;

    private final Function<Project, Calculation> calculator;

    /** With no catalogues, marks keep the spelling that the file has. */
    public FileFormats(Extensions extensions, Schema schema, Function<Project, Calculation> calculator) {
        this(extensions, schema, Optional.empty(), calculator);
    }

    public FileFormats(
            Extensions extensions,
            Schema schema,
            Optional<Catalogues> catalogues,
            Function<Project, Calculation> calculator) {
        this.catalogues = catalogues;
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

    /** Whether a project can be written in that format. */
    public boolean holdsProject(String fileExtension) {
        try {
            return byExtension.get(fileExtension).create(FileFormat.class).holdsProject();
        } catch (PluginFailure toldWhenItIsUsed) {
            return true;
        }
    }

    /** @throws Refusal if the file cannot be read at all */
    public Reading read(Path file) {
        return readBeside(Projects.create(), file);
    }

    /** Reads tables to add to that project: their cells may name its rows. */
    public Reading readBeside(Project open, Path file) {
        try {
            return Limits.reading(file, () -> readWhole(open, file));
        } catch (PluginFailure failure) {
            throw Refusal.badInput(Fault.inFile(file, 0, failure.describe()));
        }
    }

    private Reading readWhole(Project open, Path file) throws IOException {
        if (!Files.exists(file)) {
            throw new NoSuchFileException(file.toString());
        }
        if (!Files.isDirectory(file)) {
            Limits.sizeOf(file);
        }
        FileFormat format = formatOf(file);
        Reading reading = format instanceof TableFormat tables
                ? tables.content(file, schema).read(schema, open)
                : Overflows.refused(format.read(file, schema), schema);
        catalogues.ifPresent(known -> Marks.respell(new Snapshot(schema, known, reading.project())));
        return reading;
    }

    /**
     * Keeps the file that it replaces as a backup, and refuses one that someone else has open.
     *
     * @return a warning for each thing that the format cannot hold
     */
    public List<Fault> write(Project project, Path file) {
        try {
            return writeWhole(project, file);
        } catch (IOException e) {
            throw Refusal.cannotWrite(file, e);
        } catch (PluginFailure failure) {
            throw Refusal.badInput(Fault.inFile(file, 0, failure.describe()));
        }
    }

    private List<Fault> writeWhole(Project project, Path file) throws IOException {
        FileFormat format = formatOf(file);
        if (!format.holdsProject()) {
            throw Refusal.badInput(Fault.inFile(file, 0, TEXTS.text("readOnlyFormat")));
        }
        // A larger file would not open again.
        new Limits()
                .count(
                        file,
                        project.getTables().stream()
                                .mapToLong(table -> table.getRows().size())
                                .sum(),
                        0);
        Refusal.ifAny(OpenElsewhere.faultOf(file).stream().toList());
        List<Fault> warnings = new ArrayList<>(backUp(file));
        warnings.addAll(format.write(project, schema, file, () -> calculator.apply(project)));
        return warnings;
    }

    /** The lack of a backup must not keep the work from being saved. */
    private static List<Fault> backUp(Path file) {
        try {
            if (Files.isRegularFile(file) && Files.isWritable(file)) {
                SafeFile.backUp(file);
            }
            return List.of();
        } catch (IOException e) {
            return List.of(Fault.inFile(SafeFile.backupOf(file), 0, TEXTS.text("noBackup")));
        }
    }

    private FileFormat formatOf(Path file) {
        String name = String.valueOf(file.getFileName())
                .toLowerCase(Locale.ROOT)
                .replaceFirst(Pattern.quote(SafeFile.BACKUP) + "$", "");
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
