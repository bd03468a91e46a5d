package org.hydraft.core.schema;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;

/** An input table: a class with the annotation {@code table}. */
public final class TableSchema {
    private static final Map<EClass, TableSchema> KNOWN = new ConcurrentHashMap<>();

    private final EClass rowClass;
    private final String name;
    private final List<Column> columns;

    private TableSchema(EClass rowClass) {
        this.rowClass = rowClass;
        this.name = Annotations.detail(rowClass, "table")
                .orElseThrow(() -> new IllegalArgumentException(rowClass.getName() + " has no table"));
        this.columns = Column.allOf(rowClass, name);
    }

    public static TableSchema of(EClass rowClass) {
        return KNOWN.computeIfAbsent(rowClass, TableSchema::new);
    }

    public String name() {
        return name;
    }

    public EClass rowClass() {
        return rowClass;
    }

    public Text label() {
        return Annotations.label(rowClass, name).orElse(Text.of(name));
    }

    /** In English, for the reference page. */
    public String documentation() {
        return Annotations.documentation(rowClass);
    }

    /** The first is {@code id}. */
    public List<Column> columns() {
        return columns;
    }

    public Optional<Column> column(String columnName) {
        return columns.stream()
                .filter(column -> column.name().equalsIgnoreCase(columnName))
                .findFirst();
    }

    public int maxRows() {
        return Annotations.detail(rowClass, "maxRows").map(Integer::valueOf).orElse(Integer.MAX_VALUE);
    }

    /** The id of the one row that the table is taken to have while it has none. */
    public Optional<String> impliedRow() {
        return Annotations.detail(rowClass, "impliedRow");
    }

    /** The table whose rows these ones add to, by having the same id. */
    public Optional<String> idOf() {
        return Annotations.detail(rowClass, "idOf");
    }

    /** A row that is in no project yet. */
    public Element create(String id) {
        Element row = (Element) EcoreUtil.create(rowClass);
        row.setId(id);
        return row;
    }
}
