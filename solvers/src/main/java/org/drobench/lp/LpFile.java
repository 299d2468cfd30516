package org.drobench.lp;

import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntFunction;
import org.drobench.Internal;

/** Writes a model in the CPLEX LP format. Every number reads back as the same double, and the file is plain ASCII. */
@Internal
public final class LpFile {
    /** Some readers allow only 255 characters on a line. */
    private static final int TERMS_PER_LINE = 4;

    private static final int COMMENT_WIDTH = 200;

    private final Writer out;
    private final IntFunction<String> names;

    private LpFile(Writer out, IntFunction<String> names) {
        this.out = out;
        this.names = names;
    }

    /**
     * Writes a model that has at least one variable.
     *
     * @param names each variable's name, of ASCII letters, digits and underscores; never a user's text
     * @param comments any text; what is not printable ASCII is escaped as in Java
     */
    public static void write(LinearModel model, IntFunction<String> names, List<String> comments, Writer out)
            throws IOException {
        LpFile file = new LpFile(out, names);
        for (String comment : comments) {
            file.comment(comment);
        }
        file.objective(model.variables());
        file.rows(model.rows());
        file.bounds(model.variables());
        out.write("End\n");
    }

    private void comment(String text) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int position = 0; position < text.length(); position++) {
            if (line.length() >= COMMENT_WIDTH) {
                out.write("\\ " + line + "\n");
                line.setLength(0);
            }
            char letter = text.charAt(position);
            // Some readers end a comment at a second backslash that follows a star.
            boolean plain = letter >= ' ' && letter <= '~' && letter != '\\' && letter != '*';
            line.append(plain ? String.valueOf(letter) : "\\u" + HexFormat.of().toHexDigits(letter));
        }
        out.write("\\ " + line + "\n");
    }

    /** Names every variable, so that readers know those that are in no row. */
    private void objective(List<LinearModel.Variable> variables) throws IOException {
        out.write("Minimize\n cost:");
        for (int variable = 0; variable < variables.size(); variable++) {
            term(variable, variable, variables.get(variable).cost());
        }
        out.write("\n");
    }

    private void rows(List<LinearModel.Row> rows) throws IOException {
        out.write("Subject To\n");
        for (int index = 0; index < rows.size(); index++) {
            LinearModel.Row row = rows.get(index);
            if (row.lower() == row.upper()) {
                row("r" + index, row.terms(), "=", row.lower());
            } else {
                row("r" + index, row.terms(), ">=", row.lower());
                row("r" + index + "_upper", row.terms(), "<=", row.upper());
            }
        }
    }

    private void row(String name, LinearExpression terms, String sense, double side) throws IOException {
        if (Double.isFinite(side)) {
            out.write(" " + name + ":");
            if (terms.size() == 0) {
                term(0, 0, 0);
            }
            for (int term = 0; term < terms.size(); term++) {
                term(term, terms.variable(term), terms.coefficient(term));
            }
            out.write(" " + sense + " " + number(side) + "\n");
        }
    }

    private void term(int position, int variable, double coefficient) throws IOException {
        if (position > 0 && position % TERMS_PER_LINE == 0) {
            out.write("\n   ");
        }
        out.write((coefficient < 0 ? " - " : " + ") + number(Math.abs(coefficient)) + " " + names.apply(variable));
    }

    private void bounds(List<LinearModel.Variable> variables) throws IOException {
        out.write("Bounds\n");
        for (int index = 0; index < variables.size(); index++) {
            LinearModel.Variable variable = variables.get(index);
            if (variable.lower() != 0 || variable.upper() != LinearModel.INFINITY) {
                out.write(" " + number(variable.lower()) + " <= " + names.apply(index) + " <= "
                        + number(variable.upper()) + "\n");
            }
        }
        out.write("General\n");
        for (int index = 0; index < variables.size(); index++) {
            if (variables.get(index).integer()) {
                out.write(" " + names.apply(index) + "\n");
            }
        }
    }

    private static String number(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "+inf" : "-inf";
        }
        return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
    }
}
