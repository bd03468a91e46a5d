package org.hydraft.drawing.profile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.label.Labeller;
import org.hydraft.drawing.label.Labelling;
import org.hydraft.drawing.layout.Arrangement;
import org.hydraft.drawing.layout.SplitKey;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.PageFormat;
import org.hydraft.drawing.sheet.Paper;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.drawing.sheet.SheetContext;

/** Chooses the paper and the two scales of a profile, and splits it where no paper will do. */
final class ProfileLayout {
    private static final Messages TEXTS = Messages.of(ProfileLayout.class);
    /** Half of the gaps between stations should be this wide at least. */
    private static final double WANTED_GAP_MM = 16;
    /** For ground too steep for the scales that the field allows. */
    private static final List<Scale> LAST_RESORT = Scale.of(1000, 2000, 5000, 10_000, 20_000);

    private static final double SMALLEST_STANDARD_VERTICAL = 500;
    private static final int MOST_PARTS = 200;
    private static final int MOST_ROWS_KEPT_TOGETHER = 16;
    /** No scale is chosen at which the profile would be longer than this. */
    private static final double LONGEST_MM = 40_000;

    private record Part(Stretch stretch, Drawing band, Section section) {
        double heightMm(Scale vertical) {
            return band.bounds().height() + section.heightMm(vertical);
        }
    }

    private record Choice(Arrangement arrangement, List<Part> parts, Scale vertical) {}

    private final Profile profile;
    private final List<BandRow> rows;
    private final SheetContext context;
    private final PageFormat format;
    private final List<Profile.Station> stations;
    private final List<Block> beside = new ArrayList<>();
    private final List<Scale> horizontal;

    ProfileLayout(Profile profile, List<BandRow> rows, SheetContext context) {
        this.rows = rows;
        this.profile = profile;
        this.context = context;
        this.format = PageFormat.of(context.calculation(), profile.id, PageFormat.Kind.PROFILE);
        this.stations = profile.distinctStations();
        this.horizontal = format.scale().map(List::of).orElseGet(this::roomyScales);
        beside.add(profile.legend());
        beside.addAll(profile.beside);
    }

    /** Those at which the figures of the band have room; if there is none, the largest. */
    private List<Scale> roomyScales() {
        double[] gaps = IntStream.range(1, stations.size())
                .mapToDouble(
                        i -> stations.get(i).distanceM() - stations.get(i - 1).distanceM())
                .sorted()
                .toArray();
        List<Scale> roomy = profile.horizontal.stream()
                .filter(scale -> gaps.length == 0 || scale.mm(gaps[gaps.length / 2]) >= WANTED_GAP_MM)
                .toList();
        List<Scale> wanted = roomy.isEmpty() ? profile.horizontal.subList(0, 1) : roomy;
        double lengthM = profile.endM() - profile.startM();
        return wanted.get(wanted.size() - 1).mm(lengthM) <= LONGEST_MM
                ? wanted
                : List.of(new Scale(1000 * lengthM / LONGEST_MM).rounded());
    }

    List<Page> pages() {
        return pages(profile.id, profile.title);
    }

    /** Where the wanted paper will not do, a larger is taken; where none will, the rows of levels are shared out. */
    private List<Page> pages(String id, Text title) {
        List<Paper> any = List.of(Paper.A3, Paper.A2, Paper.A1, Paper.A0);
        Optional<Choice> choice = choose(format.papers(true)).or(() -> choose(any));
        if (choice.isPresent()) {
            return pages(id, title, choice.get());
        }
        List<BandRow> levels =
                rows.stream().filter(BandRow.Levels.class::isInstance).toList();
        if (levels.size() <= MOST_ROWS_KEPT_TOGETHER) {
            throw Refusal.badInput(Fault.of(faultSource(), "", TEXTS.text("doesNotFit", profile.title, MOST_PARTS)));
        }
        List<Page> pages = new ArrayList<>();
        int groups = (levels.size() - 1) / MOST_ROWS_KEPT_TOGETHER + 1;
        for (int i = 0; i < groups; i++) {
            List<BandRow> share =
                    new ArrayList<>(levels.subList(i * levels.size() / groups, (i + 1) * levels.size() / groups));
            rows.stream().filter(row -> !(row instanceof BandRow.Levels)).forEach(share::add);
            pages.addAll(new ProfileLayout(profile, share, context)
                    .pages(id + "-rows" + (i + 1), TEXTS.text("rows", title, i + 1, groups)));
        }
        return pages;
    }

    private List<Page> pages(String id, Text title, Choice choice) {
        int count = choice.parts.size();
        double keyHeight = (profile.endM() - profile.startM()) / 8;
        List<Box> cells = choice.parts.stream()
                .map(part -> new Box(part.stretch.fromM, 0, part.stretch.toM, keyHeight))
                .toList();
        List<Page> pages = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            context.progress().checkCancelled();
            Arrangement arrangement = count == 1 ? choice.arrangement : withKey(choice.arrangement, cells, i);
            pages.addAll(arrangement.pages(
                    context,
                    SplitKey.idOf(id, i, count),
                    SplitKey.titleOf(title, i, count),
                    Text.EMPTY,
                    draw(choice.parts.get(i), choice.vertical, arrangement.window())));
        }
        pages.addAll(choice.arrangement.pagesOfRest(context, id, title));
        return pages;
    }

    private ElementRef faultSource() {
        boolean bySettings = format.source().table().equals(ElementRef.SETTINGS)
                && format.verticalScale().isPresent();
        return bySettings ? ElementRef.setting("sheets.profile_vertical_scale") : format.source();
    }

    private Arrangement withKey(Arrangement like, List<Box> cells, int shown) {
        return Arrangement.options(context.language(), like.paper(), SplitKey.after(beside, cells, shown)).stream()
                .filter(option -> option.window().equals(like.window()))
                .findFirst()
                .orElseThrow();
    }

    private Labelling draw(Part part, Scale vertical, Box window) {
        Drawing whole = part.section.draw(context.language(), vertical).add(part.band, Xy.ORIGIN);
        part.section.writeScales(whole, vertical);
        double spare = window.height() - part.heightMm(vertical);
        Xy origin = new Xy(
                window.centre().x() - part.stretch.rightMm() / 2,
                window.bottom() + spare / 2 + part.band.bounds().height());
        Box sky = new Box(origin.x() + Stretch.CAPTIONS_MM, origin.y(), window.right(), window.top());
        return Labeller.place(context.newDrawing().add(whole, origin), sky, context.movedLabels());
    }

    private Optional<Choice> choose(List<Paper> papers) {
        return format.verticalScale().isPresent()
                ? choose(papers, List.of(format.verticalScale().get()))
                : choose(papers, profile.vertical).or(() -> choose(papers, LAST_RESORT));
    }

    /** A larger paper is taken rather than a vertical scale smaller than the standard's. */
    private Optional<Choice> choose(List<Paper> papers, List<Scale> vertical) {
        List<Scale> standard = vertical.stream()
                .filter(scale -> scale.denominator() <= SMALLEST_STANDARD_VERTICAL)
                .toList();
        return whole(papers, standard).or(() -> whole(papers, vertical)).or(() -> split(papers, vertical));
    }

    private Optional<Choice> whole(List<Paper> papers, List<Scale> vertical) {
        double lengthM = profile.endM() - profile.startM();
        for (Paper paper : papers) {
            List<Choice> choices = new ArrayList<>();
            for (Arrangement option : Arrangement.options(context.language(), paper, beside)) {
                horizontal.stream()
                        .filter(scale -> scale.mm(lengthM) <= option.window().width() - Stretch.MARGINS_MM)
                        .findFirst()
                        .flatMap(scale -> fitting(option, scale, lengthM, vertical))
                        .ifPresent(choices::add);
            }
            if (!choices.isEmpty()) {
                return choices.stream()
                        .min(Comparator.comparingDouble(each -> each.vertical.denominator()
                                * each.parts.get(0).stretch.scale.denominator()));
            }
        }
        return Optional.empty();
    }

    /** Into the fewest parts, and of those on the smallest paper. Shorter parts are tried where the levels do not fit. */
    private Optional<Choice> split(List<Paper> papers, List<Scale> vertical) {
        Scale scale = horizontal.get(horizontal.size() - 1);
        List<Choice> choices = new ArrayList<>();
        for (double share = 1; share > 0.1 && choices.isEmpty(); share /= 2) {
            for (Paper paper : papers) {
                context.progress().checkCancelled();
                for (Arrangement option :
                        Arrangement.options(context.language(), paper, SplitKey.after(beside, List.of(), 0))) {
                    fitting(option, scale, share * scale.metres(option.window().width() - Stretch.MARGINS_MM), vertical)
                            .ifPresent(choices::add);
                }
            }
        }
        return choices.stream().min(Comparator.comparingInt(each -> each.parts.size()));
    }

    private Optional<Choice> fitting(Arrangement arrangement, Scale scale, double reachM, List<Scale> vertical) {
        if (reachM * MOST_PARTS < profile.endM() - profile.startM()) {
            return Optional.empty();
        }
        List<Part> parts = new ArrayList<>();
        double from = profile.startM();
        do {
            Stretch stretch = new Stretch(stations, from, endOfPart(from, reachM), scale);
            parts.add(new Part(stretch, Band.draw(rows, stretch, context.language()), new Section(profile, stretch)));
            from = stretch.toM;
        } while (from < profile.endM());
        return vertical.stream()
                .filter(each -> parts.stream()
                        .allMatch(part ->
                                part.heightMm(each) <= arrangement.window().height()))
                .findFirst()
                .map(each -> new Choice(arrangement, parts, each));
    }

    /** At the station within reach that leaves parts most alike, and needs no more of them than it must. */
    private double endOfPart(double fromM, double reachM) {
        double leftM = profile.endM() - fromM;
        if (leftM <= reachM + Stretch.SAME_M) {
            return profile.endM();
        }
        double evenM = fromM + leftM / Math.ceil(leftM / reachM);
        List<Double> within = stations.stream()
                .map(Profile.Station::distanceM)
                .filter(at -> at > fromM + Stretch.SAME_M && at <= fromM + reachM)
                .toList();
        return within.stream()
                .filter(at -> at >= evenM)
                .findFirst()
                .orElse(within.isEmpty() ? evenM : within.get(within.size() - 1));
    }
}
