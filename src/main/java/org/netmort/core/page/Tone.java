package org.netmort.core.page;

/** A verdict on a table's cell. Each has a symbol, so that colour is never the only sign. */
public enum Tone {
    PLAIN("", ""),
    PASS("✓ ", ""),
    WARN("△ ", "! "),
    FAIL("✗ ", "!! "),
    BEST("★ ", "* ");

    final String symbol;
    /** For terminals, whose code page may lack the symbol. */
    final String ascii;

    Tone(String symbol, String ascii) {
        this.symbol = symbol;
        this.ascii = ascii;
    }
}
