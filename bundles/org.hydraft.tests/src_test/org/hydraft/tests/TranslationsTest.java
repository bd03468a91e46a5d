package org.hydraft.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.table.RecordColumn;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every text is there in both languages, with the same arguments. */
class TranslationsTest {
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d+)");

    static List<Path> englishFiles() throws IOException {
        List<Path> found = new ArrayList<>();
        for (String bundle : BundleRulesTest.bundles()) {
            try (Stream<Path> files = Files.walk(BundleRulesTest.folderOf(bundle))) {
                files.filter(file -> file.getFileName().toString().matches("(messages|plugin|bundle)\\.properties"))
                        .map(TestProduct.checkout()::relativize)
                        .filter(file -> !file.getName(2).toString().equals("target"))
                        .forEach(found::add);
            }
        }
        return found;
    }

    @ParameterizedTest
    @MethodSource("englishFiles")
    void ukrainianHasTheKeysAndArgumentsOfEnglish(Path english) throws IOException {
        Set<String> wanted = keysWithArguments(english);
        Set<String> given = keysWithArguments(
                english.resolveSibling(english.getFileName().toString().replace(".", "_uk.")));
        assertEquals(
                List.of(),
                Stream.concat(
                                wanted.stream()
                                        .filter(key -> !given.contains(key))
                                        .map("en "::concat),
                                given.stream()
                                        .filter(key -> !wanted.contains(key))
                                        .map("uk "::concat))
                        .toList());
    }

    private static Set<String> keysWithArguments(Path file) throws IOException {
        Properties texts = new Properties();
        try (Reader reader = Files.newBufferedReader(TestProduct.checkout().resolve(file))) {
            texts.load(reader);
        }
        return texts.stringPropertyNames().stream()
                .map(key -> key
                        + ARGUMENT.matcher(texts.getProperty(key))
                                .results()
                                .map(found -> found.group(1))
                                .distinct()
                                .sorted()
                                .toList())
                .collect(Collectors.toSet());
    }

    @Test
    void everyTableColumnAndSettingHasALabel() {
        Schema schema = TestProduct.installation().schema();
        List<String> unlabelled = new ArrayList<>();
        schema.tables().stream()
                .filter(table -> table.label().in(Language.UK).equals(table.name()))
                .forEach(table -> unlabelled.add(table.name()));
        Stream.concat(schema.tables().stream().flatMap(table -> table.columns().stream()), schema.settings().stream())
                .filter(column -> column.label().in(Language.UK).equals(column.name()))
                .forEach(column -> unlabelled.add(column.key()));
        for (Catalogue<?> catalogue : schema.catalogues()) {
            Stream.concat(
                            Stream.of(catalogue.name()),
                            catalogue.columns().stream().map(RecordColumn::name))
                    .filter(name -> Messages.of(catalogue.rowType())
                            .find(catalogue.name() + "." + name, name)
                            .isEmpty())
                    .forEach(name -> unlabelled.add(catalogue.name() + "." + name));
        }
        for (ResultTable<?> table : TablesPage.resultTables()) {
            if (table.label().in(Language.UK).equals(table.name())) {
                unlabelled.add(table.name());
            }
            table.columns().stream()
                    .filter(column -> column.label().in(Language.UK).equals(column.name()))
                    .forEach(column -> unlabelled.add(table.name() + "." + column.name()));
        }
        assertEquals(List.of(), unlabelled);
    }
}
