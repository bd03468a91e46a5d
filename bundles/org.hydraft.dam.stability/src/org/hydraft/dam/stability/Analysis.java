package org.hydraft.dam.stability;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.dam.model.slope.SliceMethod;
import org.hydraft.dam.model.slope.SlidingMass;
import org.hydraft.dam.model.slope.Slip;
import org.hydraft.dam.model.slope.SlipCircle;
import org.hydraft.dam.stability.search.CircleSearch;
import org.hydraft.dam.stability.search.Cut;
import org.hydraft.dam.stability.search.PolylineSearch;
import org.hydraft.dam.stability.search.Slope;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;

/** The slip surfaces of one case by every method. It holds no model object. */
final class Analysis {
    /** A method, and the factor that is required of it. */
    record Method(String id, SliceMethod method, double requiredFactor) {}

    /** @param vertices of the surface, in the section's own coordinates */
    record Broken(Slip slip, Polyline vertices) {}

    private final Slope slope;
    private final List<Method> methods;

    Analysis(Slope slope, List<Method> methods) {
        this.slope = slope;
        this.methods = methods;
    }

    /** By each method that finds an equilibrium on it. */
    List<Slip> on(SlipCircle circle) {
        return methods.stream().flatMap(method -> on(circle, method).stream()).toList();
    }

    Optional<SlidingMass> massOf(SlipCircle circle) {
        return slope.cut(slope.turned(circle)).map(Cut::mass);
    }

    private Optional<Slip> on(SlipCircle circle, Method method) {
        return slope.cut(slope.turned(circle)).flatMap(cut -> slip(method, Optional.of(circle), cut));
    }

    private Optional<Slip> slip(Method method, Optional<SlipCircle> circle, Cut cut) {
        if (!(cut.mass().drivingKn() > 1e-9)) {
            return Optional.empty();
        }
        List<PlanPoint> base = IntStream.range(0, cut.xs().length)
                .mapToObj(i -> slope.turned(new PlanPoint(cut.xs()[i], cut.ys()[i])))
                .toList();
        return method.method
                .solve(cut.mass())
                .filter(answer -> Double.isFinite(answer.factor()))
                .map(answer ->
                        new Slip(method.id, method.method, circle, base, cut.mass(), answer, method.requiredFactor));
    }

    List<Slip> searchCircles(double minDepthM, Progress progress) {
        List<Optional<SlipCircle>> circles =
                new CircleSearch(slope, methods.stream().map(Method::method).toList(), minDepthM, progress).critical();
        return IntStream.range(0, methods.size())
                .boxed()
                .flatMap(i -> circles.get(i).flatMap(circle -> on(slope.turned(circle), methods.get(i))).stream())
                .toList();
    }

    /** By each rigorous method, starting from its circle. */
    List<Broken> searchPolylines(List<Slip> circles, double minDepthM, Progress progress) {
        return circles.parallelStream()
                .filter(circular -> circular.method().isRigorous())
                .flatMap(circular -> new PolylineSearch(slope, circular, minDepthM, progress)
                                .critical(slope.turned(circular.circle().orElseThrow()))
                                .flatMap(surface -> broken(circular, surface))
                                .stream())
                .toList();
    }

    private Optional<Broken> broken(Slip circular, PolylineSearch.Surface surface) {
        Method method = new Method(circular.methodId(), circular.method(), circular.requiredFactor());
        Polyline vertices = new Polyline(surface.vertices().stream()
                .map(slope::turned)
                .map(at -> new PlanPoint(Math.round(at.xM() * 1000) / 1000.0, Math.round(at.yM() * 1000) / 1000.0))
                .toList());
        return slip(method, Optional.empty(), surface.cut()).map(slip -> new Broken(slip, vertices));
    }
}
