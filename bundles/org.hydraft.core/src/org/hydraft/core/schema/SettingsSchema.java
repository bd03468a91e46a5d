package org.hydraft.core.schema;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.hydraft.core.text.Text;

/** A group of settings: a class with the annotation {@code prefix}. Several groups may share a prefix. */
public record SettingsSchema(EClass settingsClass, List<Column> columns) {
    static SettingsSchema of(EClass settingsClass, String prefix) {
        return new SettingsSchema(settingsClass, Column.allOf(settingsClass, prefix));
    }

    /** From the texts under the name of the class. */
    public Text label() {
        return Annotations.label(settingsClass, settingsClass.getName()).orElse(Text.of(settingsClass.getName()));
    }

    /** In English, for the reference page. */
    public String documentation() {
        return Annotations.documentation(settingsClass);
    }
}
