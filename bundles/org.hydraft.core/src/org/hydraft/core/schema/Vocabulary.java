package org.hydraft.core.schema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Origin;
import org.hydraft.core.schema.Synonyms.Term;
import org.hydraft.core.table.Cells;
import org.hydraft.core.table.HeaderRow;
import org.hydraft.core.table.TextTable;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Spelling;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;

/** Puts the names of the metamodels in place of those that people give to tables, columns and settings. */
public final class Vocabulary {
    /** The column of a template that explains each setting. It is not read. */
    public static final String MEANING = "meaning";

    private static final Messages TEXTS = Messages.of(Vocabulary.class);
    private static final Pattern TOTAL = Pattern.compile("(?iu)(totals?|sum|разом|[ву]сього|сума|итого|всего):?");

    /** What else people head the ids with, the likeliest first. */
    private static final List<String> ID_HEADINGS = Stream.of("Позначення", "Ідентифікатор", "Ід", "Код", "Номер", "№")
            .map(Spelling::ofHeading)
            .toList();

    private final Schema schema;
    private final Synonyms tables;
    private final Map<String, Synonyms> columns = new HashMap<>();

    public Vocabulary(Schema schema) {
        this.schema = schema;
        this.tables = new Synonyms(Stream.of(
                        Stream.of(own(ElementRef.SETTINGS)),
                        schema.tables().stream().map(table -> term(table.name(), table::label, Unit.NONE)),
                        schema.catalogues().stream().map(each -> term(each.name(), each::label, Unit.NONE)))
                .flatMap(terms -> terms));
    }

    private static Term own(String name) {
        return new Term(name, TEXTS.text("heading." + name), Unit.NONE);
    }

    /** Labels are loaded only if they are asked for. */
    private static Term term(String name, Supplier<Text> label, Unit unit) {
        return new Term(name, language -> label.get().in(language), unit);
    }

    /** The names of all tables and catalogues. */
    public Synonyms tables() {
        return tables;
    }

    /** The name of the table that a file or a sheet is called after; an unknown one stays as it is. */
    public String tableCalled(String text) {
        return tables.find(text).map(Term::name).orElse(text);
    }

    /** None for an unknown table. */
    public Synonyms columnsOf(String table) {
        return columns.computeIfAbsent(table, name -> new Synonyms(termsOf(name)));
    }

    private Stream<Term> termsOf(String table) {
        if (table.equals(ElementRef.SETTINGS)) {
            return Stream.of(own("key"), own("value"), own(MEANING));
        }
        return Stream.concat(
                schema.table(table).stream()
                        .flatMap(known -> known.columns().stream())
                        .map(column -> term(column.name(), column::label, column.unit())),
                schema.catalogue(table).stream()
                        .flatMap(known -> known.columns().stream())
                        .map(column -> term(column.name(), column::label, column.unit())));
    }

    /** Tells the header of that table from a title or a row. */
    public Predicate<String> headingsOf(String table) {
        return text -> HeaderRow.isIdOrKey(text) || columnsOf(table).find(text).isPresent();
    }

    /** The same table with the metamodel's names, and without a row of units under its header. */
    public TextTable standardise(TextTable text, List<Fault> warnings) {
        Synonyms known = columnsOf(text.name());
        List<String> names = new ArrayList<>();
        for (String heading : text.columns()) {
            names.add(nameOf(heading, text, warnings));
        }
        if (!names.contains("id") && known.find("id").isPresent()) {
            List<String> folded = names.stream().map(Spelling::ofHeading).toList();
            ID_HEADINGS.stream()
                    .filter(folded::contains)
                    .findFirst()
                    .ifPresent(id -> names.set(folded.indexOf(id), "id"));
        }
        List<TextTable.Row> rows = text.rows();
        if (!rows.isEmpty() && holdsUnits(rows.get(0), names, known)) {
            rows = rows.subList(1, rows.size());
        }
        TextTable named = new TextTable(text.name(), text.file(), names, rows, text.decimalComma());
        warnOfIds(named, warnings);
        return text.name().equals(ElementRef.SETTINGS) ? withKeys(named) : named;
    }

    private String nameOf(String heading, TextTable text, List<Fault> warnings) {
        Synonyms known = columnsOf(text.name());
        Optional<Term> term = known.find(heading);
        if (term.isEmpty() || !known.lacksUnit(heading)) {
            return term.map(Term::name).orElse(heading);
        }
        if (text.indexOf(term.get().name()) >= 0) {
            return heading;
        }
        warnings.add(new Fault(
                new Origin(text.file(), 0),
                ElementRef.wholeTable(text.name()),
                heading,
                TEXTS.text("unitAssumed", term.get().name(), term.get().unit().symbol())));
        return term.get().name();
    }

    private static boolean holdsUnits(TextTable.Row row, List<String> names, Synonyms known) {
        return IntStream.range(0, row.cells().size())
                .allMatch(i -> row.cell(i).isEmpty()
                        || i < names.size()
                                && known.find(names.get(i))
                                        .filter(term -> isSymbol(row.cell(i), term.unit()))
                                        .isPresent());
    }

    private static boolean isSymbol(String cell, Unit unit) {
        String folded = Spelling.ofHeading(cell);
        return !folded.isEmpty()
                && Arrays.stream(Language.values())
                        .anyMatch(language ->
                                Spelling.ofHeading(unit.symbol().in(language)).equals(folded));
    }

    private static void warnOfIds(TextTable text, List<Fault> warnings) {
        int id = text.indexOf("id");
        for (TextTable.Row row : text.rows()) {
            boolean isTotal = row == text.rows().get(text.rows().size() - 1)
                    && TOTAL.matcher(row.cell(id)).matches();
            if (isTotal || Cells.looksLikeDate(row.cell(id))) {
                warnings.add(new Fault(
                        text.originOf(row),
                        new ElementRef(text.name(), row.cell(id)),
                        "id",
                        TEXTS.text(isTotal ? "totalRow" : "fault.date", row.cell(id))));
            }
        }
    }

    private TextTable withKeys(TextTable text) {
        Synonyms keys =
                new Synonyms(schema.settings().stream().map(each -> term(each.key(), each::label, each.unit())));
        int key = text.indexOf("key");
        int meaning = text.indexOf(MEANING);
        List<TextTable.Row> rows = new ArrayList<>();
        for (TextTable.Row row : text.rows()) {
            List<String> cells = new ArrayList<>(row.cells());
            if (!row.cell(meaning).isEmpty()) {
                cells.set(meaning, "");
            }
            keys.find(row.cell(key))
                    .filter(term -> !keys.lacksUnit(row.cell(key)))
                    .ifPresent(term -> cells.set(key, term.name()));
            rows.add(new TextTable.Row(row.number(), cells));
        }
        return new TextTable(text.name(), text.file(), text.columns(), rows, text.decimalComma());
    }
}
