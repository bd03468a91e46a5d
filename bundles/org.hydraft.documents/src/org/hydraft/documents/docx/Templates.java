package org.hydraft.documents.docx;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The fixed markup of a document, from the files beside this class. */
final class Templates {
    private static final Pattern PLACE = Pattern.compile("\\$\\{(\\w+)}");

    private Templates() {}

    /** With the markup given for each {@code ${name}}. */
    static String filled(String name, Map<String, String> values) {
        try (InputStream file = Templates.class.getResourceAsStream(name)) {
            String template = new String(Objects.requireNonNull(file, name).readAllBytes(), StandardCharsets.UTF_8);
            return PLACE.matcher(template).replaceAll(place -> Matcher.quoteReplacement(values.get(place.group(1))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
