package org.hydraft.testing;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hydraft.core.table.Csv;
import org.hydraft.core.table.TextTable;

/** A folder with a problem in {@code input/} and its independent answers in {@code expected.csv}. */
public record ReferenceCase(Path folder) {
    /** The cases of {@code cases/} whose names match. */
    public static List<ReferenceCase> matching(String glob) throws IOException {
        List<ReferenceCase> cases = new ArrayList<>();
        try (DirectoryStream<Path> folders =
                Files.newDirectoryStream(TestProduct.checkout().resolve("cases"), glob)) {
            folders.forEach(folder -> cases.add(new ReferenceCase(folder)));
        }
        cases.sort(Comparator.comparing(ReferenceCase::toString));
        return cases;
    }

    /** The one file that is named like the end of the case's own name, else the folder {@code input}. */
    public Path input() {
        String[] names = Objects.requireNonNull(folder.toFile().list());
        return folder.resolve(Arrays.stream(names)
                .filter(name -> name.contains(".") && toString().endsWith(name.substring(0, name.lastIndexOf('.'))))
                .findFirst()
                .orElse("input"));
    }

    /** Runs the command line into that folder, and says of each answer that is wrong what it should be. */
    public List<String> wrongAnswers(Path out) {
        TestProduct.Run run = TestProduct.hydraft("run", input(), "--out", out, "--only", "results");
        if (run.status() != 0 || run.err().contains("failed")) {
            return List.of(run.err());
        }
        Map<String, TextTable> results = new HashMap<>();
        List<String> wrong = new ArrayList<>();
        for (TextTable.Row row : Csv.read(folder.resolve("expected.csv")).rows()) {
            TextTable table =
                    results.computeIfAbsent(row.cell(0), name -> Csv.read(out.resolve("results/" + name + ".csv")));
            String actual = cell(table, row.cell(1), row.cell(2), row.cell(3));
            if (!holds(actual, row.cell(4), row.cell(5))) {
                wrong.add(row.cells() + " is " + actual);
            }
        }
        return wrong;
    }

    private static String cell(TextTable table, String caseId, String id, String column) {
        return table.rows().stream()
                .filter(row -> row.cell(0).equals(id)
                        && (caseId.isEmpty() || row.cell(table.indexOf("case")).equals(caseId)))
                .map(row -> row.cell(table.indexOf(column)))
                .findFirst()
                .orElse("");
    }

    private static boolean holds(String actual, String wanted, String tolerance) {
        boolean isBound = wanted.matches("[<>]=.*");
        if (!isBound && tolerance.isEmpty() || actual.isEmpty()) {
            return actual.equals(wanted);
        }
        double slack = tolerance.isEmpty() ? 0 : Double.parseDouble(tolerance);
        double excess = Double.parseDouble(actual) - Double.parseDouble(isBound ? wanted.substring(2) : wanted);
        return (wanted.startsWith(">=") || excess <= slack) && (wanted.startsWith("<=") || -excess <= slack);
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
