package org.hydraft.core.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;

/** Reads CSV as spreadsheets and people save it, and writes it one way: UTF-8, commas, line feeds. */
public final class Csv {
    private static final Messages TEXTS = Messages.of(Csv.class);
    private static final Pattern HEADER =
            Pattern.compile("(?im)^(?:.*[,;\\t|])?\\h*\"?(?:id|key)\"?\\h*(?:[,;\\t|].*)?$");
    private static final int HEADER_WITHIN_CHARS = 4000;

    private Csv() {}

    /** Reads a file as the table that it is named after. */
    public static TextTable read(Path file) {
        String name = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
        try {
            return read(name, file.toString(), Encodings.decode(Files.readAllBytes(file)));
        } catch (IOException e) {
            throw Refusal.cannotRead(file, e);
        }
    }

    /** The header is the first row with a cell {@code id} or {@code key}, else the first row. Above it may stand a title. */
    public static TextTable read(String name, String file, String text) {
        Matcher header = HEADER.matcher(text).region(0, Math.min(text.length(), HEADER_WITHIN_CHARS));
        boolean found = header.find();
        int headerRow = found ? (int) text.substring(0, header.start()).lines().count() + 1 : 1;
        char separator = separatorOf(
                found ? header.group() : text.strip().lines().findFirst().orElse(""));
        List<TextTable.Row> rows = rows(file, found ? text.substring(header.start()) : text, separator, headerRow);
        if (rows.isEmpty()) {
            return new TextTable(name, file, List.of(), List.of(), false);
        }
        return new TextTable(name, file, rows.get(0).cells(), rows.subList(1, rows.size()), separator == ';');
    }

    private static char separatorOf(String header) {
        return Stream.of(',', ';', '\t', '|')
                .max(Comparator.comparingLong(
                        mark -> header.chars().filter(c -> c == mark).count()))
                .orElseThrow();
    }

    /** The rows of a text with no header that are not empty, with their cells trimmed. */
    public static List<TextTable.Row> rows(String file, String text, char separator) {
        return rows(file, text, separator, 1);
    }

    private static List<TextTable.Row> rows(String file, String text, char separator, int firstRow) {
        List<TextTable.Row> rows = new ArrayList<>();
        int number = firstRow - 1;
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .ofCsvRecord(text)) {
            for (CsvRecord record : reader) {
                number = firstRow - 1 + (int) record.getStartingLineNumber();
                List<String> cells =
                        record.getFields().stream().map(Cells::trim).toList();
                if (!cells.stream().allMatch(String::isEmpty)) {
                    rows.add(new TextTable.Row(number, cells));
                }
            }
        } catch (CsvParseException | IOException e) {
            throw Refusal.badInput(Fault.inFile(file, number + 1, TEXTS.text("badQuotes")));
        }
        refuseOpenQuote(file, text, rows);
        return rows;
    }

    /** A quote that is never closed swallows the rest of the file into one cell. */
    private static void refuseOpenQuote(String file, String text, List<TextTable.Row> rows) {
        if (rows.isEmpty() || text.stripTrailing().endsWith("\"")) {
            return;
        }
        TextTable.Row last = rows.get(rows.size() - 1);
        if (last.cell(last.cells().size() - 1).lines().count() > 1) {
            throw Refusal.badInput(Fault.inFile(file, last.number(), TEXTS.text("badQuotes")));
        }
    }

    /** Writes the rows as they come, and closes the stream. */
    public static void write(OutputStream out, List<String> columns, Stream<List<String>> rows) throws IOException {
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out, StandardCharsets.UTF_8)) {
            writer.writeRecord(columns);
            rows.forEachOrdered(writer::writeRecord);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
