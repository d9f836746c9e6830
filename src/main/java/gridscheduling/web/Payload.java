package gridscheduling.web;

import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/**
 * Bytes that many will ask for.
 *
 * @param gzipped kept, since compressing takes longer than anything else in sending them again
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing changes or compares them.
record Payload(byte[] plain, byte[] gzipped) {
    private static final Pattern TAKES_GZIP = Pattern.compile("gzip(?!\\s*;\\s*q=0(\\.0*)?\\s*(,|$))");

    static Payload of(byte[] plain) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(plain.length / 4);
        try (OutputStream out = new GZIPOutputStream(bytes, 1 << 13) {
            {
                def.setLevel(Deflater.BEST_SPEED);
            }
        }) {
            out.write(plain);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return new Payload(plain, bytes.toByteArray());
    }

    long bytes() {
        return (long) plain.length + gzipped.length;
    }

    void send(Context ctx, String type) {
        ctx.contentType(type + "; charset=utf-8");
        if (TAKES_GZIP
                .matcher(Objects.requireNonNullElse(ctx.header("Accept-Encoding"), ""))
                .find()) {
            ctx.header("Content-Encoding", "gzip").result(gzipped);
        } else {
            ctx.result(plain);
        }
    }
}
