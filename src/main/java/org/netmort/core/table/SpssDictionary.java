package org.netmort.core.table;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.netmort.core.table.SpssVariable.ValueLabel;

/** What an SPSS file says before its data, following GNU PSPP's description ("System File Format"). */
final class SpssDictionary {
    private static final int END = 999;
    private static final int LONGEST_STRING = 32_767;

    final List<SpssVariable> variables = new ArrayList<>();
    /** 0 for none, 1 for byte codes, 2 for byte codes under zlib. */
    final int compression;
    /** Negative if the writer did not know. */
    final int rows;
    /** A byte code stands for itself less this. */
    final double bias;
    /** Null if the file names none that is known. */
    final @Nullable Charset charset;

    private final BinaryFile in;
    /** The variable that starts at each slot of a row. */
    private final List<@Nullable SpssVariable> slots = new ArrayList<>();

    private final Map<Integer, ByteBuffer> extensions = new HashMap<>();

    /** Leaves the input at the data. */
    SpssDictionary(BinaryFile in) {
        this.in = in;
        in.skip(64);
        long layout = in.unsigned(4);
        in.order(layout == 2 || layout == 3 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        in.skip(4);
        compression = integer();
        if (compression < 0 || compression > 2) throw in.damaged("its compression is unknown");
        in.skip(4);
        rows = integer();
        bias = in.read(8).getDouble();
        in.skip(84);
        readRecords();
        try {
            charset = declaredCharset();
            joinLongStrings();
            pairs(13, (variable, name) -> variable.name = StandardCharsets.ISO_8859_1.encode(name));
            readLongStringLabels();
            readLongStringMissingValues();
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw in.damaged("its description of the variables is cut short");
        }
    }

    static boolean starts(String head) {
        return head.startsWith("$FL2") || head.startsWith("$FL3");
    }

    private int integer() {
        return (int) in.unsigned(4);
    }

    private void readRecords() {
        for (int type; (type = integer()) != END; ) {
            if (in.position() > BinaryFile.LARGEST_READ) throw in.overLimit("its description of the variables");
            switch (type) {
                case 2 -> readVariable();
                case 3 -> readValueLabels();
                case 6 -> in.skip(80 * in.unsigned(4));
                case 7 -> extensions.put(integer(), in.read((long) integer() * integer()));
                default -> throw in.damaged("it has a record of the unknown type " + type);
            }
        }
        in.skip(4);
        if (variables.isEmpty()) throw in.damaged("it has no variables");
        int next = 0;
        for (SpssVariable variable : variables) {
            if (variable.slot != next) throw in.damaged("a variable is not where it should be");
            next += variable.slots();
        }
        if (next != slots.size()) throw in.damaged("its last variable has the wrong width");
    }

    private void readVariable() {
        int width = integer();
        boolean labelled = integer() != 0;
        int missing = integer();
        int format = integer();
        in.skip(4);
        SpssVariable variable = new SpssVariable(in.read(8), slots.size(), width, format);
        if (width < -1 || width > SpssVariable.PIECE || missing < -3 || missing == -1 || missing > 3) {
            throw in.damaged("a variable has an impossible width or count of missing values");
        }
        if (labelled) variable.label = in.read((in.unsigned(4) + 3) / 4 * 4);
        if (missing < 0) {
            variable.missingFrom = in.read(8).getDouble();
            variable.missingTo = in.read(8).getDouble();
        }
        for (int i = missing < 0 ? 2 : 0; i < Math.abs(missing); i++) variable.missingValues.add(in.read(8));
        // A width of -1 stands for a further slot of the string before it.
        slots.add(width < 0 ? null : variable);
        if (width >= 0) variables.add(variable);
    }

    private void readValueLabels() {
        List<ValueLabel> labels = new ArrayList<>();
        for (long count = in.unsigned(4); count > 0; count--) {
            if (in.position() > BinaryFile.LARGEST_READ) throw in.overLimit("its description of the variables");
            ByteBuffer value = in.read(8);
            long length = in.unsigned(1);
            labels.add(new ValueLabel(value, in.read(length)));
            in.skip(7 - length % 8);
        }
        if (integer() != 4) throw in.damaged("a set of labels belongs to no variable");
        Set<Integer> seen = new HashSet<>();
        for (ByteBuffer owners = in.read(4 * in.unsigned(4)); owners.hasRemaining(); ) {
            int slot = owners.getInt() - 1;
            SpssVariable variable = slot >= 0 && slot < slots.size() ? slots.get(slot) : null;
            if (variable == null) throw in.damaged("a set of labels belongs to no variable");
            if (seen.add(slot)) variable.labelSets.add(labels);
        }
    }

    private ByteBuffer extension(int subtype) {
        return extensions.getOrDefault(subtype, ByteBuffer.allocate(0));
    }

    /** Newer files name their encoding, and older ones give a Windows code page, or 2 for any kind of ASCII. */
    private @Nullable Charset declaredCharset() {
        int page = extension(3).limit() == 32 ? extension(3).getInt(28) : 0;
        String numbered = page == 65_001 ? "UTF-8" : page / 10 == 2859 ? "ISO-8859-" + page % 10 : "windows-" + page;
        for (String name : List.of(undecoded(extension(20)), numbered)) {
            if (name.matches("\\w[-\\w]*+(?<!ASCII)") && name.charAt(0) != '_' && Charset.isSupported(name)) {
                return Charset.forName(name);
            }
        }
        return null;
    }

    /** A string of over 255 bytes is declared as a run of variables, one for every 252 bytes. */
    private void joinLongStrings() {
        pairs(14, (variable, width) -> {
            int bytes = width.matches("\\d{1,5}") ? Integer.parseInt(width) : 0;
            if (variable.width != SpssVariable.PIECE || bytes < SpssVariable.PIECE || bytes > LONGEST_STRING) {
                throw in.damaged("a long text has an impossible width");
            }
            variable.width = bytes;
        });
        List<SpssVariable> pieces = List.copyOf(variables);
        variables.clear();
        for (int i = 0; i < pieces.size(); ) {
            SpssVariable first = pieces.get(i);
            i += first.width > SpssVariable.PIECE ? (first.width + 251) / 252 : 1;
            SpssVariable last = pieces.get(i - 1);
            if (first.slot + first.slots() > Math.min(slots.size(), last.slot + last.slots())) {
                throw in.damaged("a long text is cut short");
            }
            variables.add(first);
        }
    }

    /** Reads an extension of the form SHORTNAME=value, with tabs between. */
    private void pairs(int subtype, BiConsumer<SpssVariable, String> action) {
        Map<String, SpssVariable> named = byName();
        for (String pair : undecoded(extension(subtype)).split("\t", -1)) {
            String[] parts = pair.split("=", 2);
            SpssVariable variable = named.get(parts[0].trim());
            if (variable != null && parts.length == 2) action.accept(variable, parts[1].trim());
        }
    }

    private void readLongStringLabels() {
        Map<String, SpssVariable> named = byName();
        for (ByteBuffer record = extension(21); record.hasRemaining(); ) {
            SpssVariable variable = string(named, record);
            record.getInt();
            List<ValueLabel> labels = new ArrayList<>();
            for (int count = record.getInt(); count > 0; count--) {
                labels.add(new ValueLabel(take(record, record.getInt()), take(record, record.getInt())));
            }
            variable.labelSets.add(labels);
        }
    }

    private void readLongStringMissingValues() {
        Map<String, SpssVariable> named = byName();
        for (ByteBuffer record = extension(22); record.hasRemaining(); ) {
            SpssVariable variable = string(named, record);
            int count = record.get();
            int length = record.getInt();
            for (int i = 0; i < count; i++) {
                // Some writers repeat the length before each value.
                if (record.getInt(record.position()) == length) record.getInt();
                variable.missingValues.add(take(record, length));
            }
        }
    }

    private SpssVariable string(Map<String, SpssVariable> named, ByteBuffer record) {
        SpssVariable variable = named.get(undecoded(take(record, record.getInt())));
        if (variable == null || variable.width == 0) throw in.damaged("it describes a text variable that it lacks");
        return variable;
    }

    private static ByteBuffer take(ByteBuffer record, int length) {
        ByteBuffer part = record.slice(record.position(), length);
        record.position(record.position() + length);
        return part;
    }

    private Map<String, SpssVariable> byName() {
        Map<String, SpssVariable> named = new HashMap<>();
        variables.forEach(variable -> named.putIfAbsent(undecoded(variable.name), variable));
        return named;
    }

    /** A character for each byte, since a short name may end in the middle of a letter. */
    private static String undecoded(ByteBuffer bytes) {
        return StandardCharsets.ISO_8859_1.decode(bytes.duplicate()).toString().trim();
    }

    String text(ByteBuffer bytes) {
        return charset == null
                ? BinaryFile.text(bytes)
                : CellText.trim(new String(bytes.array(), bytes.arrayOffset(), bytes.limit(), charset));
    }

    int slotsPerRow() {
        return slots.size();
    }
}
