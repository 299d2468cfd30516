package org.drobench.generators.input;

/** What stands between the cells of a row. */
public enum Separator {
    COMMA(','),
    SEMICOLON(';'),
    TAB('\t'),
    BAR('|'),
    /** Any run of white space. */
    BLANK(' ');

    private final char symbol;

    Separator(char symbol) {
        this.symbol = symbol;
    }

    public char symbol() {
        return symbol;
    }

    /** The value of the {@code separator} option. */
    public String key() {
        return Text.keyword(this);
    }
}
