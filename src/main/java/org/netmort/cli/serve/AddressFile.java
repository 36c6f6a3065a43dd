package org.netmort.cli.serve;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;

/** The address of a working folder's running page, in a file that only its owner can read. It holds while it is locked. */
public final class AddressFile implements AutoCloseable {
    private static final int MOST_BYTES = 200;
    private final FileChannel channel;
    private final boolean own;

    public AddressFile(Path folder) throws IOException {
        Path file = WorkFolder.create(folder).resolve(".address");
        channel = FileChannel.open(
                file,
                Set.of(
                        StandardOpenOption.CREATE,
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        LinkOption.NOFOLLOW_LINKS),
                WorkFolder.ownerOnly(file, "rw-------"));
        // Past the text, which Windows would otherwise let nobody read.
        own = channel.tryLock(MOST_BYTES, 1, false) != null;
        if (own) {
            channel.truncate(0);
        }
    }

    /** The address of another process's page. */
    public Optional<String> ofAnother() throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(MOST_BYTES);
        channel.read(bytes, 0);
        return Optional.of(new String(bytes.array(), 0, bytes.position(), StandardCharsets.UTF_8))
                .filter(address -> address.matches("http://127\\.0\\.0\\.1:\\d+/\\?token=\\w+"));
    }

    public void publish(String address) throws IOException {
        if (own) {
            channel.write(ByteBuffer.wrap(address.getBytes(StandardCharsets.UTF_8)), 0);
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
