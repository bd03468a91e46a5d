package org.hydraft.basemap.dxf;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydraft.basemap.BaseMap.Caption;
import org.hydraft.basemap.dxf.Entity.Tag;

/** The lines of TEXT, ATTRIB and MTEXT entities, without their format codes. */
final class Captions {
    private static final Pattern UNICODE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");
    private static final Pattern SPECIAL = Pattern.compile("(?i)%%([cdpuok%])");
    private static final Pattern FORMAT = Pattern.compile(
            "\\\\([\\\\{}])|\\\\S([^;]*);|(\\\\[PN]|\\^J)|(\\\\~|\\^I)|\\\\[ACcFfHQTWp][^;]*;|\\\\[LlOoKkX]|[{}]");
    private static final Map<String, String> SIGNS = Map.of("c", "Ø", "d", "°", "p", "±", "%", "%");
    private static final double LINE_PITCH = 5.0 / 3;

    private final Entity entity;
    private final Axes parent;
    private final String layer;
    private final int rgb;

    Captions(Entity entity, Axes parent, String layer, int rgb) {
        this.entity = entity;
        this.parent = parent;
        this.layer = layer;
        this.rgb = rgb;
    }

    static String unescape(String text) {
        return text.indexOf('\\') < 0
                ? text
                : UNICODE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }

    List<Caption> lines() {
        List<Caption> lines = entity.type().equals("MTEXT") ? paragraph() : List.of(single());
        return lines.stream().filter(line -> !line.text().isBlank()).toList();
    }

    private Caption single() {
        int along = entity.whole(72);
        int up = entity.whole(entity.type().equals("TEXT") ? 73 : 74);
        Vector at = (along != 0 || up != 0) && entity.has(11) ? entity.point(11) : entity.point(10);
        // Aligned and fitted texts run from one point to the other.
        if (along == 3 || along == 5) {
            at = at.plus(entity.point(10)).times(0.5);
        }
        Axes axes = parent.holding(Axes.ofObject(entity.normal())).holding(Axes.turned(at, entity.number(50, 0)));
        double upShare = along == 4 ? 0.5 : Math.max(0, up - 1) / 2.0;
        return caption(axes, unescape(entity.text(1, "")), along > 2 ? 0.5 : along / 2.0, upShare);
    }

    private List<Caption> paragraph() {
        String raw = entity.tags().stream()
                        .filter(tag -> tag.code() == 3)
                        .map(Tag::text)
                        .collect(Collectors.joining())
                + entity.text(1, "");
        List<String> lines = FORMAT.matcher(unescape(raw))
                .replaceAll(Captions::plain)
                .lines()
                .toList();
        Vector heading = entity.point(11).length() > 0
                ? entity.point(11).unit()
                : Vector.heading(Math.toRadians(entity.number(50, 0)));
        Axes axes = parent.holding(
                new Axes(entity.point(10), heading, entity.normal().cross(heading), entity.normal()));
        int attachment = Math.max(0, Math.min(8, entity.whole(71) - 1));
        double height = entity.number(40, 1);
        double pitch = height * LINE_PITCH * entity.number(44, 1);
        double top = (height + pitch * (lines.size() - 1)) * (attachment / 3) / 2;
        return IntStream.range(0, lines.size())
                .mapToObj(i -> caption(
                        axes.moved(Vector.Y.times(top - height - i * pitch)), lines.get(i), attachment % 3 / 2.0, 0))
                .toList();
    }

    private static String plain(MatchResult code) {
        if (code.group(1) != null) {
            return Matcher.quoteReplacement(code.group(1));
        }
        if (code.group(2) != null) {
            return Matcher.quoteReplacement(
                    code.group(2).replaceAll("^\\^ ?|\\^ ?$", "").replaceAll("\\^ ?|#", "/"));
        }
        if (code.group(3) != null) {
            return "\n";
        }
        return code.group(4) == null ? "" : " ";
    }

    /** A mirrored text stays readable, over the same ground. */
    private Caption caption(Axes axes, String text, double alongShare, double upShare) {
        boolean mirrored = axes.x().cross(axes.y()).z() < 0;
        Vector heading = axes.x().times(mirrored ? -1 : 1);
        return new Caption(
                layer,
                rgb,
                axes.origin().inPlan(),
                SPECIAL.matcher(text)
                        .replaceAll(found -> SIGNS.getOrDefault(found.group(1).toLowerCase(Locale.ROOT), "")),
                entity.number(40, 1) * Math.hypot(axes.y().x(), axes.y().y()),
                Math.toDegrees(Math.atan2(heading.y() + 0.0, heading.x())),
                mirrored ? 1 - alongShare : alongShare,
                upShare);
    }
}
