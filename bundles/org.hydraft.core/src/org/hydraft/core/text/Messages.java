package org.hydraft.core.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The texts of one package, from {@code messages.properties} and {@code messages_uk.properties} beside its classes.
 * In a text, {@code {0}} stands for an argument and {@code {0:2}} for a number with two decimals. Nothing needs escaping.
 */
public final class Messages {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)(?::(\\d+))?}");
    private static final int DEFAULT_DIGITS = 6;
    private static final Map<String, Messages> BY_PACKAGE = new ConcurrentHashMap<>();

    private final Class<?> neighbour;
    private final Map<Language, Properties> loaded = new ConcurrentHashMap<>();

    private Messages(Class<?> neighbour) {
        this.neighbour = neighbour;
    }

    /** The texts of the package of that class. */
    public static Messages of(Class<?> neighbour) {
        return BY_PACKAGE.computeIfAbsent(neighbour.getPackageName(), name -> new Messages(neighbour));
    }

    /** An argument is a {@link Text}, a number, a collection of these, or anything else as its own text. */
    public Text text(String key, Object... arguments) {
        if (!has(key)) {
            throw new IllegalArgumentException(neighbour.getPackageName() + " has no text " + key);
        }
        return language -> PLACEHOLDER
                .matcher(texts(language).getProperty(key, texts(Language.EN).getProperty(key)))
                .replaceAll(found -> Matcher.quoteReplacement(
                        show(arguments[Integer.parseInt(found.group(1))], found.group(2), language)));
    }

    /** The text of the first of these keys that has one. */
    public Optional<Text> find(String... keys) {
        return Arrays.stream(keys).filter(this::has).findFirst().map(this::text);
    }

    private boolean has(String key) {
        return texts(Language.EN).containsKey(key);
    }

    private static String show(@Nullable Object argument, @Nullable String decimals, Language language) {
        if (argument instanceof Text text) {
            return text.in(language);
        }
        if (argument instanceof Number number && Double.isFinite(number.doubleValue())) {
            return decimals == null
                    ? Numbers.significant(number.doubleValue(), DEFAULT_DIGITS, language)
                    : Numbers.fixed(number.doubleValue(), Integer.parseInt(decimals), language);
        }
        if (argument instanceof Collection<?> items) {
            return items.stream().map(item -> show(item, decimals, language)).collect(Collectors.joining(", "));
        }
        return String.valueOf(argument);
    }

    private Properties texts(Language language) {
        return loaded.computeIfAbsent(language, this::load);
    }

    private Properties load(Language language) {
        String name = language == Language.EN ? "messages" : "messages_" + language.code();
        Properties texts = new Properties();
        try (InputStream file = neighbour.getResourceAsStream(name + ".properties")) {
            if (file != null) {
                texts.load(new InputStreamReader(file, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return texts;
    }
}
