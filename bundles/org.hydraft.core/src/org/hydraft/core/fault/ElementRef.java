package org.hydraft.core.fault;

import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Table;

/** Names a row by its table and id. Unlike the model object, it holds across snapshots. A setting's id is its key. */
public record ElementRef(String table, String id) {
    /** The project as a whole. */
    public static final ElementRef NONE = new ElementRef("", "");

    public static final String SETTINGS = "settings";

    public static ElementRef of(Element element) {
        String table = element.eContainer() instanceof Table owner
                ? owner.getName()
                : EcoreUtil.getAnnotation(element.eClass(), "hydraft", "table");
        return new ElementRef(table, Objects.requireNonNullElse(element.getId(), ""));
    }

    public static ElementRef setting(String key) {
        return new ElementRef(SETTINGS, key);
    }

    public static ElementRef wholeTable(String table) {
        return new ElementRef(table, "");
    }
}
