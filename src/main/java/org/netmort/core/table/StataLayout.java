package org.netmort.core.table;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.netmort.core.InputException;
import org.netmort.core.table.StataVariable.Storage;

/**
 * What a Stata file says before its data, following StataCorp's description of the formats ("help dta"). Formats 113
 * to 115 and the tagged 117 and 118 have the same sections in the same order, with other widths.
 */
final class StataLayout {
    private static final Pattern START = Pattern.compile("<stata_dta>|[\\x66-\\x73][\\x01\\x02]\\x01");

    final boolean tagged;
    final int format;
    final long rows;
    final List<StataVariable> variables;

    private final BinaryFile in;

    /** Leaves the input at the first row. */
    StataLayout(BinaryFile in) {
        this.in = in;
        tagged = in.accept("<stata_dta>");
        format = readFormat();
        tag("</byteorder><K>");
        int count = (int) in.unsigned(2);
        if (count == 0) throw in.damaged("it has no variables");
        tag("</K><N>");
        rows = in.unsigned(format == 118 ? 8 : 4);
        tag("</N><label>");
        in.skip(tagged ? in.unsigned(format == 118 ? 2 : 1) : 81);
        tag("</label><timestamp>");
        in.skip(tagged ? in.unsigned(1) : 18);
        tag("</timestamp></header><map>");
        in.skip(tagged ? 14 * 8 : 0);
        tag("</map>");
        variables = readVariables(count);
        skipCharacteristics();
        tag("<data>");
        if (rows < 0 || rows > Math.min(Integer.MAX_VALUE, in.remaining() / rowWidth())) {
            throw in.damaged("it has fewer rows than it declares");
        }
    }

    static boolean starts(String head) {
        return START.matcher(head).lookingAt();
    }

    private int readFormat() {
        tag("<header><release>");
        String release = tagged ? in.text(3) : Long.toString(in.unsigned(1));
        if (!release.matches(tagged ? "11[78]" : "11[345]")) {
            throw new InputException(in.file + " is in Stata format " + CellText.shortened(release)
                    + ", and netmort reads 113 to 118."
                    + " In Stata, keep the variables you need and use 'saveold', or export them as CSV.");
        }
        tag("</release><byteorder>");
        boolean bigEndian = tagged ? in.accept("MSF") : in.unsigned(1) == 1;
        if (!bigEndian) tag("LSF");
        in.order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        in.skip(tagged ? 0 : 2);
        return Integer.parseInt(release);
    }

    private List<StataVariable> readVariables(int count) {
        tag("<variable_types>");
        int[] codes = new int[count];
        for (int i = 0; i < count; i++) codes[i] = (int) in.unsigned(tagged ? 2 : 1);
        tag("</variable_types><varnames>");
        List<String> names = texts(count, nameWidth());
        tag("</varnames><sortlist>");
        in.skip(2L * (count + 1));
        tag("</sortlist><formats>");
        List<String> formats = texts(count, format == 113 ? 12 : format == 118 ? 57 : 49);
        tag("</formats><value_label_names>");
        List<String> labels = texts(count, nameWidth());
        tag("</value_label_names><variable_labels>");
        List<String> questions = texts(count, format == 118 ? 321 : 81);
        tag("</variable_labels>");

        List<StataVariable> found = new ArrayList<>();
        int offset = 0;
        for (int i = 0; i < count; i++) {
            Storage type = type(codes[i]);
            int width = type == Storage.TEXT ? codes[i] : type.width;
            found.add(new StataVariable(
                    names.get(i), type, offset, width, StataDates.of(formats.get(i)), questions.get(i), labels.get(i)));
            offset += width;
        }
        return found;
    }

    private Storage type(int code) {
        if (code >= 1 && code <= (tagged ? 2045 : 244)) return Storage.TEXT;
        return switch (code) {
            case 251, 65530 -> Storage.BYTE;
            case 252, 65529 -> Storage.INT;
            case 253, 65528 -> Storage.LONG;
            case 254, 65527 -> Storage.FLOAT;
            case 255, 65526 -> Storage.DOUBLE;
            case 32768 -> Storage.LONG_TEXT;
            default -> throw in.damaged("a variable has the unknown type " + code);
        };
    }

    private List<String> texts(int count, int width) {
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < count; i++) texts.add(in.text(width));
        return texts;
    }

    private void skipCharacteristics() {
        if (tagged) {
            in.expect("<characteristics>");
            while (in.accept("<ch>")) {
                in.skip(in.unsigned(4));
                in.expect("</ch>");
            }
            in.expect("</characteristics>");
        } else {
            while (in.unsigned(1) != 0) in.skip(in.unsigned(4));
            in.skip(4);
        }
    }

    private void tag(String tag) {
        if (tagged) in.expect(tag);
    }

    int nameWidth() {
        return format == 118 ? 129 : 33;
    }

    int rowWidth() {
        StataVariable last = variables.get(variables.size() - 1);
        return last.offset() + last.width();
    }
}
