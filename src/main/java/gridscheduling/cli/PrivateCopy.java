package gridscheduling.cli;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads classes from a copy of the JAR that has no name on disk. Java reads a class when it is first needed, so a server
 * that ran from the JAR itself would break as soon as a new release was copied over it.
 */
final class PrivateCopy extends ClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final JarFile jar;

    private PrivateCopy(JarFile jar) {
        super(getPlatformClassLoader());
        this.jar = jar;
    }

    /** Absent if this runs from such a copy or from no JAR, or if there is nowhere to put one. */
    static Optional<ClassLoader> ofJar() {
        CodeSource source = PrivateCopy.class.getProtectionDomain().getCodeSource();
        if (source == null || source.getLocation() == null) {
            return Optional.empty();
        }
        try {
            Path original = Path.of(source.getLocation().toURI());
            // On a longer class path, the libraries are not in the JAR.
            if (!Files.isRegularFile(original)
                    || System.getProperty("java.class.path").contains(File.pathSeparator)) {
                return Optional.empty();
            }
            Path copy = Files.createTempFile("playground", ".jar");
            try (OutputStream out = Files.newOutputStream(copy)) {
                Files.copy(original, out);
            } catch (IOException full) {
                Files.delete(copy);
                throw full;
            }
            return Optional.of(new PrivateCopy(
                    new JarFile(copy.toFile(), false, ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, Runtime.version())));
        } catch (IOException | URISyntaxException | IllegalArgumentException unwritable) {
            return Optional.empty();
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        JarEntry entry = jar.getJarEntry(name.replace('.', '/') + ".class");
        if (entry == null) {
            throw new ClassNotFoundException(name);
        }
        try (InputStream in = jar.getInputStream(entry)) {
            byte[] bytes = in.readAllBytes();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException unreadable) {
            throw new ClassNotFoundException(name, unreadable);
        }
    }

    @Override
    @SuppressWarnings("deprecation") // Its replacement came with Java 20.
    protected @Nullable URL findResource(String name) {
        JarEntry entry = jar.getJarEntry(name);
        try {
            return entry == null ? null : new URL("copy", "", -1, "/" + name, new Opener(entry));
        } catch (MalformedURLException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    @Override
    protected Enumeration<URL> findResources(String name) {
        return Collections.enumeration(Stream.ofNullable(findResource(name)).toList());
    }

    private final class Opener extends URLStreamHandler {
        private final JarEntry entry;

        Opener(JarEntry entry) {
            this.entry = entry;
        }

        @Override
        protected URLConnection openConnection(URL address) {
            return new URLConnection(address) {
                @Override
                public void connect() {}

                @Override
                public InputStream getInputStream() throws IOException {
                    return jar.getInputStream(entry);
                }
            };
        }
    }
}
