package org.hydraft.core.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.text.Messages;

/** Tells that a file is open in another program, which would save over the new file or keep it from being written. */
public final class OpenElsewhere {
    private static final Messages TEXTS = Messages.of(OpenElsewhere.class);

    private OpenElsewhere() {}

    /** By Hydraft's lock, or by the file that LibreOffice, Excel or Word keeps beside an open one. */
    public static Optional<Fault> faultOf(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        String name = file.getFileName().toString();
        // Word drops up to two letters of a long name.
        Stream<String> word =
                name.endsWith(".docx") ? Stream.of(1, 2).map(cut -> "~$" + name.substring(cut)) : Stream.of();
        return Stream.concat(Stream.of(".~lock." + name + "#", "~$" + name), word)
                .filter(mark -> Files.exists(file.resolveSibling(mark)))
                .findFirst()
                .map(mark -> TEXTS.text("openInProgram", mark))
                .or(() -> ProjectLock.otherHolder(file).map(holder -> TEXTS.text("openByOther", holder.describe())))
                .map(message -> Fault.inFile(file, 0, message));
    }
}
