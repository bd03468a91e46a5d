package org.hydraft.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;

class DocsTest {
    @Test
    void theReferenceOfTablesIsThatOfTheMetamodels() throws IOException {
        Path file = TestProduct.checkout().resolve("docs/tables.md");
        String page = TablesPage.of(TestProduct.installation().schema());
        if (Boolean.getBoolean("hydraft.updateDocs")) {
            Files.writeString(file, page);
        }
        assertTrue(page.equals(Files.readString(file)), "docs/tables.md is out of date: run with -Dhydraft.updateDocs");
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(TestProduct.checkout().resolve("README.md")));
        try (Stream<Path> docs = Files.list(TestProduct.checkout().resolve("docs"))) {
            docs.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
        }
        List<Path> missing = new ArrayList<>();
        for (Path page : pages) {
            Pattern.compile("]\\(([^)#:]+)[)#]")
                    .matcher(Files.readString(page))
                    .results()
                    .map(link -> page.resolveSibling(link.group(1)))
                    .filter(Files::notExists)
                    .forEach(missing::add);
        }
        assertEquals(List.of(), missing);
    }
}
