package org.hopsbench.format.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.hopsbench.core.InputException;
import org.hopsbench.internal.io.SafeFiles;

/** Keeps what a pipe delivers, since the content is read more than once. All but a little goes to the disk. */
final class PipeBuffer {
    private static final int MOST_IN_MEMORY = 1 << 22;

    private PipeBuffer() {}

    /** Serves one stream at a time. */
    static InputFile.Opener of(InputStream pipe) throws IOException {
        byte[] buffer = new byte[MOST_IN_MEMORY];
        int length = IOUtils.read(pipe, buffer);
        if (length < buffer.length) {
            byte[] all = Arrays.copyOf(buffer, length);
            return () -> new ByteArrayInputStream(all);
        }
        FileChannel copy;
        try {
            // The file has no name once it is open, so that not even a kill leaves it behind. It goes with its opener.
            copy = FileChannel.open(
                    Files.createTempFile("hops-", ".input"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw noRoom(e);
        }
        OutputStream out = Channels.newOutputStream(copy);
        for (; length > 0; length = IOUtils.read(pipe, buffer)) {
            try {
                out.write(buffer, 0, length);
            } catch (IOException e) {
                copy.close();
                throw noRoom(e);
            }
        }
        return () -> CloseShieldInputStream.wrap(Channels.newInputStream(copy.position(0)));
    }

    private static InputException noRoom(IOException cause) {
        return SafeFiles.unwritable(Path.of(System.getProperty("java.io.tmpdir")), cause);
    }
}
