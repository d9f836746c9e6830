package gridscheduling.draw;

import j2html.utils.EscapeUtil;

/** Writes a {@link Drawing} as SVG. A step has hundreds of shapes, so they go straight into one buffer. */
public final class Svg {
    public static final String HATCH =
            "<defs><pattern id=\"hatch\" width=\"6\" height=\"6\" patternUnits=\"userSpaceOnUse\" patternTransform=\"rotate(45)\">"
                    + "<rect class=\"hatch-ground\" width=\"6\" height=\"6\" fill=\"#fff\"/><path class=\"hatch-line\" d=\"M3 0V6\" stroke=\"#d9825b\" stroke-width=\"1.4\"/></pattern></defs>";

    private final StringBuilder out = new StringBuilder(4096);
    private final boolean standalone;

    private Svg(boolean standalone) {
        this.standalone = standalone;
    }

    /** @param description what it shows; empty for a picture that only repeats nearby text */
    public static String inline(Drawing drawing, String classes, String description) {
        Svg svg = new Svg(false);
        boolean clickable = drawing.shapes().stream().anyMatch(Drawing.Target.class::isInstance);
        svg.open(drawing).append(" class=\"").append(classes).append('"');
        svg.out.append(
                description.isEmpty()
                        ? " aria-hidden=\"true\">"
                        : " role=\"" + (clickable ? "group" : "img") + "\" aria-label=\"" + svg.escape(description)
                                + "\">");
        svg.shapes(drawing);
        return svg.out.append("</svg>").toString();
    }

    static String standalone(Drawing drawing, String title) {
        Svg svg = new Svg(true);
        svg.out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        svg.open(drawing).append(" xmlns=\"http://www.w3.org/2000/svg\" font-family=\"sans-serif\"");
        svg.number("width", drawing.width()).number("height", drawing.height());
        svg.out
                .append("><title>")
                .append(escapeXml(title))
                .append("</title>")
                .append(HATCH)
                .append("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
        svg.shapes(drawing);
        return svg.out.append("</svg>\n").toString();
    }

    private StringBuilder open(Drawing drawing) {
        Drawing.coordinate(out.append("<svg viewBox=\"0 0 "), drawing.width()).append(' ');
        return Drawing.coordinate(out, drawing.height()).append('"');
    }

    private void shapes(Drawing drawing) {
        for (Drawing.Shape shape : drawing.shapes()) {
            if (shape instanceof Drawing.Box box) {
                box(box);
            } else if (shape instanceof Drawing.Label label) {
                label(label);
            } else if (shape instanceof Drawing.Line line) {
                start("polyline", line.ink()).out.append(" points=\"");
                line.points()
                        .forEach(point -> Drawing.coordinate(
                                        Drawing.coordinate(out, point.x()).append(','), point.y())
                                .append(' '));
                out.append("\"/>");
            } else if (shape instanceof Drawing.Dot dot) {
                start("circle", dot.ink())
                        .number("cx", dot.at().x())
                        .number("cy", dot.at().y())
                        .number("r", dot.radius())
                        .out
                        .append("/>");
            } else if (shape instanceof Drawing.Target target) {
                out.append("<a tabindex=\"-1\" href=\"")
                        .append(escapeXml(target.address()))
                        .append("\"><title>")
                        .append(escape(target.name()))
                        .append("</title>");
                box(target.box());
                out.append("</a>");
            } else if (shape instanceof Drawing.Moved moved) {
                Drawing.coordinate(out.append("<g transform=\"translate(0 "), moved.down())
                        .append(")\">");
                shapes(moved.drawing());
                out.append("</g>");
            }
        }
    }

    private void box(Drawing.Box box) {
        start("rect", box.ink())
                .number("x", box.x())
                .number("y", box.y())
                .number("width", box.width())
                .number("height", box.height())
                .out
                .append("/>");
    }

    private void label(Drawing.Label label) {
        start("text", label.ink())
                .number("x", label.at().x())
                .number("y", label.at().y() + label.size() * 0.35)
                .number("font-size", label.size());
        out.append(
                switch (label.anchor()) {
                    case START -> ">";
                    case MIDDLE -> " text-anchor=\"middle\">";
                    case END -> " text-anchor=\"end\">";
                });
        out.append(escape(label.text())).append("</text>");
    }

    /** j2html's escaping, skipped for the many strings that need none. */
    public static String escapeXml(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '<' || c == '>' || c == '&' || c == '"' || c == '\'') {
                return EscapeUtil.escape(text);
            }
        }
        return text;
    }

    /** Keeps the buffer in ASCII, which the JDK stores and encodes much faster. */
    private String escape(String text) {
        String escaped = escapeXml(text);
        for (int i = 0; !standalone && i < escaped.length(); i++) {
            if (escaped.charAt(i) > 127) {
                StringBuilder ascii = new StringBuilder();
                escaped.codePoints().forEach(c -> ascii.append(c > 127 ? "&#" + c + ";" : Character.toString(c)));
                return ascii.toString();
            }
        }
        return escaped;
    }

    private Svg start(String element, Ink ink) {
        out.append('<').append(element);
        if (standalone) {
            out.append(" fill=\"")
                    .append(paint(ink.fill))
                    .append("\" stroke=\"")
                    .append(paint(ink.stroke))
                    .append(ink.dashed ? "\" stroke-dasharray=\"4 3\"" : "\"");
            return number("stroke-width", ink.width);
        }
        out.append(" class=\"").append(ink.className).append('"');
        return this;
    }

    private static String paint(String colour) {
        return colour.equals(Ink.HATCH) ? "url(#hatch)" : colour.equals(Ink.NONE) ? colour : "#" + colour;
    }

    private Svg number(String attribute, double value) {
        Drawing.coordinate(out.append(' ').append(attribute).append("=\""), value)
                .append('"');
        return this;
    }
}
