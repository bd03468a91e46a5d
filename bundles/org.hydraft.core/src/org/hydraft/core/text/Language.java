package org.hydraft.core.text;

import java.util.Locale;

/** A language of the window, the messages and the documents. */
public enum Language {
    EN("en", '.'),
    UK("uk", ',');

    private final String code;
    private final char decimalMark;

    Language(String code, char decimalMark) {
        this.code = code;
        this.decimalMark = decimalMark;
    }

    /** The system's language where Hydraft has it, else English. */
    public static Language system() {
        return UK.code.equals(Locale.getDefault().getLanguage()) ? UK : EN;
    }

    public String code() {
        return code;
    }

    public char decimalMark() {
        return decimalMark;
    }
}
