package gridscheduling.web;

import gridscheduling.web.parts.Utf8;
import io.javalin.http.Context;
import j2html.tags.DomContent;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/**
 * A page or a fragment, ready to send.
 *
 * @param gzipped kept, since compressing takes longer than anything else in sending a page again
 * @param isEmbedded whether other sites may frame it
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing changes or compares them.
record Rendered(byte[] html, byte[] gzipped, boolean isEmbedded) {
    private static final Pattern TAKES_GZIP = Pattern.compile("gzip(?!\\s*;\\s*q=0(\\.0*)?\\s*(,|$))");

    static Rendered of(DomContent content, boolean isEmbedded) {
        byte[] html = Utf8.of(content);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(html.length / 4);
        try (OutputStream out = new GZIPOutputStream(bytes, 1 << 13) {
            {
                def.setLevel(Deflater.BEST_SPEED);
            }
        }) {
            out.write(html);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return new Rendered(html, bytes.toByteArray(), isEmbedded);
    }

    long bytes() {
        return (long) html.length + gzipped.length;
    }

    void send(Context ctx) {
        if (isEmbedded) {
            Server.allowFraming(ctx);
        }
        // Each element takes the place of the one with its id, whatever the status. The script shows nothing without
        // this.
        ctx.header("HX-Reswap", "morph").contentType("text/html; charset=utf-8");
        if (TAKES_GZIP
                .matcher(Objects.requireNonNullElse(ctx.header("Accept-Encoding"), ""))
                .find()) {
            ctx.header("Content-Encoding", "gzip").result(gzipped);
        } else {
            ctx.result(html);
        }
    }
}
