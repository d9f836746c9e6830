package gridscheduling.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import gridscheduling.model.BadInput;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** The text of {@code z}: each parameter as name=value and a NUL, in UTF-8, zlib-compressed and in unpadded base64url. */
final class Deflated {
    private Deflated() {}

    static String of(Map<String, String> fields, boolean quickly) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(quickly ? Deflater.BEST_SPEED : Deflater.BEST_COMPRESSION);
        try (Writer out = new BufferedWriter(new OutputStreamWriter(
                new DeflaterOutputStream(Base64.getUrlEncoder().withoutPadding().wrap(bytes), deflater), UTF_8))) {
            for (Map.Entry<String, String> field : fields.entrySet()) {
                out.append(field.getKey())
                        .append('=')
                        .append(field.getValue().replace('\0', '\uFFFD'))
                        .append('\0');
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        } finally {
            deflater.end();
        }
        return bytes.toString(UTF_8);
    }

    /** The first bytes of what it holds, up to a number. */
    static byte[] read(String z, int most) {
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getUrlDecoder().decode(z.strip())))) {
            return in.readNBytes(most);
        } catch (IOException | IllegalArgumentException damaged) {
            throw new BadInput(
                    "z",
                    "The link is damaged, and was probably cut short when it was copied. Ask for the whole link again.");
        }
    }

    /** How what it holds begins, at a cost that does not depend on its length. Empty if it is damaged. */
    static String beginning(String z) {
        try {
            return new String(read(z.substring(0, Math.min(z.length(), 1024)), 16), UTF_8);
        } catch (BadInput damaged) {
            return "";
        }
    }

    static String hash(String z) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(z.getBytes(UTF_8)), 0, 16);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
