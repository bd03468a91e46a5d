package org.hydraft.core.file;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.UnaryOperator;
import org.hydraft.core.table.TextTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MigrationsTest {
    private static UnaryOperator<List<TextTable>> adding(String suffix) {
        return tables -> List.of(TextTable.of(tables.get(0).name() + suffix, List.of(), List.of()));
    }

    @ParameterizedTest
    @CsvSource({"1,t-2-3", "2,t-3", "3,t"})
    void aFileTakesEveryStepAfterItsVersionInTurn(int version, String name) {
        Migrations migrations = new Migrations(List.of(adding("-2"), adding("-3")));

        assertEquals(
                name,
                migrations
                        .from(version, List.of(TextTable.of("t", List.of(), List.of())))
                        .get(0)
                        .name());
    }

    @Test
    void everyVersionHasItsStep() {
        assertEquals(ProjectFile.FORMAT_VERSION, Migrations.ALL.latestVersion());
    }
}
