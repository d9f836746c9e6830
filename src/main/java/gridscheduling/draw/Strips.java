package gridscheduling.draw;

import gridscheduling.analysis.Profile;
import java.util.stream.Stream;

/** A whole packing at a glance. */
public final class Strips {
    private Strips() {}

    /** Bars for what was paid and packed, up to a step. */
    public static void draw(Drawing drawing, Profile profile, int step, double bottom, double height, double tallest) {
        double width = drawing.width() / profile.stretches().size();
        double x = 0;
        for (Profile.Stretch stretch : profile.stretches()) {
            double scale = height / tallest / (stretch.to() - stretch.from());
            if (stretch.to() <= step && stretch.paid() > 0) {
                drawing.box(x, bottom - stretch.paid() * scale, width * 0.86, stretch.paid() * scale, Ink.PAID);
                drawing.box(x, bottom - stretch.packed() * scale, width * 0.86, stretch.packed() * scale, Ink.PACKED);
            }
            x += width;
        }
        drawing.line(0, bottom, drawing.width(), bottom, Ink.AXIS);
    }

    public static double tallest(Stream<Profile> profiles) {
        return profiles.flatMap(profile -> profile.stretches().stream())
                .mapToDouble(stretch -> (double) stretch.paid() / (stretch.to() - stretch.from()))
                .max()
                .orElse(1);
    }
}
