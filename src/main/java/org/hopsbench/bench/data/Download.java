package org.hopsbench.bench.data;

import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hopsbench.core.InputException;

/** One HTTP transfer to a file. It follows redirects, and notices a transfer that stalls or is cut off. */
final class Download {
    private static final int MOST_REDIRECTS = 10;
    private static final int PATIENCE_MILLIS = 60_000;

    private Download() {}

    /** Faults of the transfer are input errors; only those of the file are thrown as they are. */
    static void to(Path file, String url) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            HttpURLConnection connection = connect(url);
            try {
                long promised = connection.getContentLengthLong();
                long received = 0;
                byte[] buffer = new byte[1 << 16];
                for (int read = read(connection, buffer, url); read >= 0; read = read(connection, buffer, url)) {
                    out.write(buffer, 0, read);
                    received += read;
                }
                if (promised >= 0 && received != promised) {
                    throw new InputException(url + ": the transfer was cut off after " + received + " of " + promised
                            + " bytes; try again");
                }
            } finally {
                connection.disconnect();
            }
        }
    }

    private static int read(HttpURLConnection connection, byte[] buffer, String url) {
        try {
            return connection.getInputStream().read(buffer);
        } catch (IOException e) {
            throw new InputException(url + ": the transfer was cut off (" + e.getMessage() + "); try again", e);
        }
    }

    /** Redirects are followed by hand, since the JDK does not follow one from HTTP to HTTPS. */
    private static HttpURLConnection connect(String url) {
        try {
            URI address = new URI(url);
            for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
                if (!String.valueOf(address.getScheme()).matches("https?") || address.getHost() == null) {
                    throw new URISyntaxException(address.toString(), "no http or https address");
                }
                HttpURLConnection connection =
                        (HttpURLConnection) address.toURL().openConnection();
                connection.setInstanceFollowRedirects(false);
                connection.setConnectTimeout(PATIENCE_MILLIS);
                connection.setReadTimeout(PATIENCE_MILLIS);
                int status = connection.getResponseCode();
                if (status == HttpURLConnection.HTTP_OK) {
                    return connection;
                }
                String next = connection.getHeaderField("Location");
                connection.disconnect();
                if (status / 100 != 3 || next == null) {
                    throw new InputException(
                            url + ": the server answered " + status + "; try again later or use --mirror");
                }
                address = address.resolve(new URI(next));
            }
            throw new InputException(url + ": too many redirects; use --mirror");
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new InputException(url + ": " + e.getMessage() + "; give an address such as https://host/folder", e);
        } catch (IOException e) {
            throw new InputException(
                    url + ": cannot connect (" + e.getMessage() + "); check the network or use --mirror", e);
        }
    }
}
