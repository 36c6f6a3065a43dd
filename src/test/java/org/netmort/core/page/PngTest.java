package org.netmort.core.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PngTest {
    /** Noise does not compress, so the larger image overflows the buffer. */
    @ParameterizedTest
    @CsvSource({"1, 1", "301, 97"})
    void theJdkReadsBackEveryPixel(int width, int height) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        new Random(1).nextBytes(pixels);

        byte[] png = Png.of(pixels, width, height);

        assertThat(ImageIO.read(new ByteArrayInputStream(png)).getRGB(0, 0, width, height, null, 0, width))
                .isEqualTo(image.getRGB(0, 0, width, height, null, 0, width));
        // The JDK checks no checksum, but browsers do. The last one is the same in every PNG.
        assertThat(HexFormat.of().formatHex(png)).endsWith("0000000049454e44ae426082");
    }
}
