package org.hydraft.core.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A unit of measure.
 *
 * @param suffix what the name of a column in this unit ends in
 * @param decimals how many the documents round to; negative for four significant digits
 */
public record Unit(String suffix, Text symbol, int decimals) {
    private static final int SIGNIFICANT_DIGITS = 4;
    private static final Map<String, Unit> BY_SUFFIX = new HashMap<>();

    /** A ratio or a count. */
    public static final Unit NONE = new Unit("", Text.EMPTY, -1);

    public static final Unit M = known("m", 2);
    public static final Unit MM = known("mm", -1);
    public static final Unit KM = known("km", 2);
    public static final Unit M2 = known("m2", 2);
    public static final Unit HA = known("ha", 2);
    public static final Unit M3 = known("m3", 0);
    public static final Unit L = known("l", -1);
    public static final Unit LPS = known("lps", 1);
    public static final Unit LPD = known("lpd", -1);
    public static final Unit LPM2 = known("lpm2", -1);
    public static final Unit MPS = known("mps", 2);
    public static final Unit MPD = known("mpd", -1);
    public static final Unit M3PS = known("m3ps", -1);
    public static final Unit M3PH = known("m3ph", 1);
    public static final Unit M3PD = known("m3pd", 0);
    public static final Unit S2M5 = known("s2m5", -1);
    public static final Unit KPA = known("kpa", 1);
    public static final Unit MPA = known("mpa", 2);
    public static final Unit KN = known("kn", 1);
    public static final Unit KNM3 = known("knm3", 1);
    public static final Unit KG = known("kg", 1);
    public static final Unit KGPM = known("kgpm", 1);
    public static final Unit KW = known("kw", 1);
    public static final Unit KWH = known("kwh", 0);
    public static final Unit DEG = known("deg", 1);
    public static final Unit PCT = known("pct", 2);
    public static final Unit S = known("s", -1);
    public static final Unit H = known("h", -1);
    public static final Unit LPH = known("lph", -1);
    public static final Unit LPSM2 = known("lpsm2", -1);
    public static final Unit LPSHA = known("lpsha", -1);
    public static final Unit C = known("degc", 1);
    public static final Unit KWM2C = known("kwm2c", 2);
    public static final Unit MJ = known("mj", 0);
    public static final Unit MIN = known("minutes", 0);
    public static final Unit M2PS = known("m2ps", -1);
    public static final Unit T = known("t", -1);
    public static final Unit TPM3 = known("tpm3", -1);
    public static final Unit KMPH = known("kmph", -1);
    public static final Unit KNM = known("knm", 1);
    public static final Unit PCS = known("pcs", 0);

    private static Unit known(String suffix, int decimals) {
        Unit unit = new Unit(suffix, Messages.of(Unit.class).text("unit." + suffix), decimals);
        BY_SUFFIX.put(suffix, unit);
        return unit;
    }

    /** The unit that the name of a column or a setting ends in. */
    public static Unit ofColumn(String name) {
        int cut = name.lastIndexOf('_');
        return cut < 0 ? NONE : BY_SUFFIX.getOrDefault(name.substring(cut + 1), NONE);
    }

    public Unit withDecimals(int count) {
        return new Unit(suffix, symbol, count);
    }

    /** The figure alone, rounded as the documents round it. */
    public String figure(double value, Language language) {
        return decimals < 0
                ? Numbers.significant(value, SIGNIFICANT_DIGITS, language)
                : Numbers.fixed(value, decimals, language);
    }

    /** The rounded figure and the symbol: {@code 314.9 l/s}. */
    public Text quantity(double value) {
        return language -> (figure(value, language) + " " + symbol.in(language)).strip();
    }

    /** A heading with the symbol after a comma: {@code Flow, l/s}. */
    public Text heading(Text label) {
        return suffix.isEmpty() ? label : Text.join(", ", List.of(label, symbol));
    }
}
