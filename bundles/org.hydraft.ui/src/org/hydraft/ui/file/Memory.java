package org.hydraft.ui.file;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.hydraft.core.file.SafeFile;
import org.hydraft.core.text.Language;

/** What the window remembers between runs, in the user's folder. Several windows may share it. */
public final class Memory {
    private static final int MOST_RECENT_FILES = 8;

    private final Path file;

    public Memory(Path home) {
        this.file = home.resolve("window.properties");
    }

    /** Empty where the system's is to be used. */
    public Optional<Language> language() {
        String code = load().getProperty("language", "");
        return Arrays.stream(Language.values())
                .filter(each -> each.code().equals(code))
                .findFirst();
    }

    public void setLanguage(Optional<Language> language) {
        store("language", language.map(Language::code).orElse(""));
    }

    /** The latest first, without those that are gone. */
    public List<Path> recentFiles() {
        return load().getProperty("recent", "")
                .lines()
                .map(File::new)
                .filter(File::exists)
                .map(File::toPath)
                .toList();
    }

    public void addRecent(Path opened) {
        store(
                "recent",
                Stream.concat(Stream.of(opened.toAbsolutePath().normalize()), recentFiles().stream())
                        .distinct()
                        .limit(MOST_RECENT_FILES)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
    }

    private Properties load() {
        Properties values = new Properties();
        if (Files.exists(file)) {
            try (InputStream in = Files.newInputStream(file)) {
                values.load(in);
            } catch (IOException | IllegalArgumentException e) {
                ILog.of(Memory.class).warn("Cannot read " + file, e);
            }
        }
        return values;
    }

    private void store(String key, String value) {
        Properties values = load();
        values.setProperty(key, value);
        try {
            Files.createDirectories(file.getParent());
            SafeFile.write(file, out -> values.store(out, null));
        } catch (IOException e) {
            ILog.of(Memory.class).warn("Cannot write " + file, e);
        }
    }
}
