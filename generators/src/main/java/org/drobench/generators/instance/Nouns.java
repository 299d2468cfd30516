package org.drobench.generators.instance;

/** What an answer calls a problem's actions and elements, and taking an action. */
public record Nouns(String action, String actions, String element, String verb) {
    public static final Nouns SITES = new Nouns("site", "sites", "client", "Open");
    static final Nouns GENERAL = new Nouns("action", "actions", "element", "Take");
}
