package org.netmort.core.table;

/** What separates the cells of a text file. */
enum Delimiter {
    COMMA(',', "commas"),
    SEMICOLON(';', "semicolons"),
    TAB('\t', "tabs"),
    BAR('|', "vertical bars"),
    SPACE(' ', "spaces");

    final char symbol;
    final String plural;

    Delimiter(char symbol, String plural) {
        this.symbol = symbol;
        this.plural = plural;
    }
}
