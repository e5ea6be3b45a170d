package org.hopsbench.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.SortedMap;
import java.util.TreeMap;

/** SHA-256 digests of texts, files and folders, in hexadecimal. */
public final class Digests {
    private Digests() {}

    public static String of(String text) {
        return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** A folder's digest is that of its {@code sha256sum} listing: digest, two spaces, relative path, sorted by path. */
    public static String of(Path path) {
        if (!Files.isDirectory(path)) {
            return ofFile(path);
        }
        SortedMap<String, String> files = new TreeMap<>();
        for (Path file : SafeFiles.filesBelow(path)) {
            files.put(path.relativize(file).toString().replace('\\', '/'), ofFile(file));
        }
        StringBuilder listing = new StringBuilder();
        files.forEach((name, digest) ->
                listing.append(digest).append("  ").append(name).append('\n'));
        return of(listing.toString());
    }

    private static String ofFile(Path file) {
        MessageDigest digest = sha256();
        try (InputStream in = Files.newInputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                digest.update(buffer, 0, read);
            }
        } catch (IOException e) {
            throw SafeFiles.unreadable(file.toString(), e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
