package org.netmort.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.netmort.Shell;
import org.netmort.core.folder.Disk;
import org.netmort.core.folder.Version;

/** The download, unpacked for a user who has no Java, Maven, locale or fonts. */
final class UnpackedArchive {
    private static final String UNPACK = """
        set -e
        folder=$(printf "$2")
        mkdir "$folder" bin work
        tar -xzf "$1" -C "$folder"
        ln -s "$folder"/netmort-* top
        for tool in sh awk cat cksum dirname find locale ls mkdir mv od readlink rm tail touch tr uname wc; do
          ln -s "$(command -v $tool)" bin
        done
        echo '<fontconfig/>' > no-fonts.conf
        chmod 755 .
        chmod 777 work
        """;

    /** A link to the unpacked folder, whose own name this JVM's locale may not spell. */
    final Path top;

    final Path work;
    private final Path root;
    private final List<String> asUser = new ArrayList<>();

    /** The name of the folder is given to printf, which spells accents in any locale. */
    UnpackedArchive(Path root, String folder) throws IOException, InterruptedException {
        this.root = root;
        top = root.resolve("top");
        work = root.resolve("work");
        List<Path> built = Disk.list(Path.of("target").toAbsolutePath()).stream()
                .filter(file -> file.toString().matches(".*/netmort-" + Version.number() + "-linux-\\w+\\.tar\\.gz"))
                .toList();
        assertThat(built).hasSize(1);
        new Shell(root, Map.of()).succeed("sh", "-c", UNPACK, "sh", built.get(0).toString(), folder);
    }

    /** Permissions do not stop root, who therefore runs it as nobody. */
    UnpackedArchive readOnly() throws IOException, InterruptedException {
        shell().succeed("chmod", "-R", "a-w", top + "/");
        if (shell().succeed("id", "-u").strip().equals("0")) {
            asUser.addAll(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
        }
        return this;
    }

    /** JUnit warns of each link that leads out of a folder that it deletes. */
    void remove() throws IOException, InterruptedException {
        new Shell(root, Map.of()).succeed("sh", "-c", "chmod -R u+w . && rm -r ./*");
    }

    Shell shell() {
        return new Shell(work, Map.of());
    }

    void tool(String name, String body) throws IOException, InterruptedException {
        Path file = Files.writeString(root.resolve("bin").resolve(name), "#!/bin/sh\n" + body + "\n");
        shell().succeed("chmod", "755", file.toString());
    }

    String[] command(String javaOptions, String program, String... arguments) {
        List<String> words = new ArrayList<>(asUser);
        words.addAll(List.of(
                "env",
                "-i",
                "PATH=" + root.resolve("bin"),
                "JAVA_HOME=/no/such/jdk",
                "FONTCONFIG_FILE=" + root.resolve("no-fonts.conf"),
                "NETMORT_JAVA_OPTS=-Duser.home=" + work + " " + javaOptions,
                program));
        words.addAll(List.of(arguments));
        return words.toArray(String[]::new);
    }

    /** A line of arguments, none with a space. */
    String[] netmort(String javaOptions, String line) {
        return command(javaOptions, top.resolve("netmort").toString(), line.split(" "));
    }

    String succeed(String line) throws IOException, InterruptedException {
        return shell().succeed(netmort("", line));
    }
}
