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
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;

/** Reads CSV as spreadsheets and people save it, and writes it one way: UTF-8, commas, line feeds. */
public final class Csv {
    private static final Messages TEXTS = Messages.of(Csv.class);
    private static final String SEPARATORS = ",;\t|";
    private static final int HEADER_WITHIN_CHARS = 100_000;

    private Csv() {}

    /** Reads a file as the table that it is named after. */
    public static TextTable read(Path file) {
        String name = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
        return read(name, file, HeaderRow::isIdOrKey, new Limits());
    }

    /** @param isHeading tells the header from a title above it */
    public static TextTable read(String name, Path file, Predicate<String> isHeading, Limits limits) {
        return Limits.reading(file, () -> {
            new Limits().scanLines(file);
            return read(name, file.toString(), Encodings.decode(Limits.bytesOf(file)), isHeading, limits);
        });
    }

    /** The header is the first row with a cell {@code id} or {@code key}, else the first row. Above it may stand a title. */
    public static TextTable read(String name, String file, String text) {
        return read(name, file, text, HeaderRow::isIdOrKey, new Limits());
    }

    private static TextTable read(String name, String file, String text, Predicate<String> isHeading, Limits limits) {
        if (text.startsWith("PK\3\4") || text.indexOf(0) >= 0) {
            throw Refusal.badInput(Fault.inFile(file, 0, TEXTS.text("notText")));
        }
        Header header = headerOf(text, isHeading);
        // The title is not parsed: its quotes need not be those of CSV.
        List<TextTable.Row> rows = rows(file, text.substring(header.start), header.separator, header.line, limits);
        return HeaderRow.tableOf(name, file, rows, isHeading, header.separator == ';');
    }

    private record Header(int start, int line, char separator, HeaderRow.Score score, int cells) {}

    /** The line and the separator that give the most known headings; with none, the first line that is not empty. */
    private static Header headerOf(String text, Predicate<String> isHeading) {
        Matcher lines = Pattern.compile("([^\\r\\n]*+)(?:\\r\\n?|\\n|\\z)")
                .matcher(text)
                .region(0, Math.min(text.length(), HEADER_WITHIN_CHARS));
        Header best = new Header(0, 1, ',', new HeaderRow.Score(-1, false), 0);
        int filled = 0;
        for (int line = 1; filled < HeaderRow.WITHIN_ROWS && lines.find(); line++) {
            if (!lines.group(1).isBlank()) {
                filled++;
                Header header = headerAt(lines.start(), line, lines.group(1), isHeading);
                best = header.score.beats(best.score) ? header : best;
            }
            if (best.score.known() == best.cells && best.cells > 1) {
                break;
            }
        }
        return best;
    }

    private static Header headerAt(int start, int line, String text, Predicate<String> isHeading) {
        return SEPARATORS
                .chars()
                .mapToObj(mark -> {
                    List<String> cells = split(text, (char) mark);
                    return new Header(start, line, (char) mark, HeaderRow.Score.of(cells, isHeading), cells.size());
                })
                .max(Comparator.comparingLong((Header header) -> header.score.known())
                        .thenComparingInt(Header::cells))
                .orElseThrow();
    }

    private static List<String> split(String line, char separator) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || line.charAt(i) == separator && !quoted) {
                cells.add(Cells.trim(line.substring(start, i).replace("\"", "")));
                start = i + 1;
            } else if (line.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        return cells;
    }

    /** The rows of a text with no header that are not empty, with their cells trimmed. */
    public static List<TextTable.Row> rows(String file, String text, char separator) {
        return rows(file, text, separator, 1, new Limits());
    }

    private static List<TextTable.Row> rows(String file, String text, char separator, int firstRow, Limits limits) {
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
                List<String> cells = cellsOf(record);
                if (!cells.isEmpty()) {
                    TextTable.Row row = new TextTable.Row(number, cells);
                    limits.count(file, row);
                    rows.add(row);
                }
            }
        } catch (CsvParseException | IOException e) {
            throw Refusal.badInput(Fault.inFile(file, number + 1, TEXTS.text("badQuotes")));
        }
        refuseOpenQuote(file, text, rows);
        return rows;
    }

    /** Without the empty ones at the end. */
    private static List<String> cellsOf(CsvRecord record) {
        int count = record.getFieldCount();
        while (count > 0 && Cells.trim(record.getField(count - 1)).isEmpty()) {
            count--;
        }
        String[] cells = new String[count];
        Arrays.setAll(cells, i -> FormulaGuard.off(Cells.clean(record.getField(i))));
        return List.of(cells);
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

    /** Writes the rows as they come, guarded against formulas, and closes the stream. */
    public static void write(OutputStream out, List<String> columns, Stream<List<String>> rows) throws IOException {
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out, StandardCharsets.UTF_8)) {
            Stream.concat(Stream.of(columns), rows)
                    .forEachOrdered(row -> writer.writeRecord(
                            row.stream().map(FormulaGuard::on).toList()));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
