package org.drobench.generators.input;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column of dates, perhaps with times of day. Times are given as written, with their offsets. Whether 01/02/2031 is
 * in January or February is settled for the whole column, once all of it has been seen.
 */
public final class Timestamps {
    /** What comes first in a date of three numbers. */
    public enum Order {
        DAY_FIRST,
        MONTH_FIRST,
        YEAR_FIRST;

        String key() {
            return Text.keyword(this);
        }
    }

    /** An hour of the date that has this index in {@link #dates}. {@code offset} counts only after a {@linkplain #showsClockChange clock change}. */
    public record Moment(int date, int hour, int offset) {}

    private static final String HALF_DAY = "\\h*+(?:(?<half>[ap])\\.?m\\.?)?";
    private static final String ZONE =
            "\\h*+(?:(?:utc|gmt)?(?<offset>[-+]\\d\\d?(?::?\\d\\d)?)|(?<zone>z|utc|gmt|(?!oct|sat|sept)[a-z]{2,3}t\\b))?";
    private static final Pattern CLOCK =
            Pattern.compile("(?i)(?<hour>\\d\\d?)(?<rest>:[0-5]\\d(?::[0-6]\\d)?)(?:[.,:]\\d++)?" + HALF_DAY + ZONE);
    private static final Pattern WITHOUT_COLONS =
            Pattern.compile("(?i)(?<date>\\d{8}(?=[t_\\h]|\\d{4}(?:\\d\\d)?$)|\\d++[-/.]\\d++[-/.]\\d++)[t_\\h]?"
                    + "(?<hour>\\d\\d?)(?<rest>(?:[-.h]?[0-5]\\d){0,2})" + HALF_DAY + ZONE);
    private static final Pattern UNIX_TIME = Pattern.compile("(\\d{10}|\\d{9}(?!\\d))(?:\\d{3}|\\.\\d++)?");
    private static final Pattern HOURLY_DIGITS = Pattern.compile("(19|20)\\d\\d(0\\d|1[0-2])[0-3]\\d[0-2]\\d");
    private static final Pattern PART = Pattern.compile("\\d++|[a-z]++");
    private static final Pattern FILLER = Pattern.compile("(mon|tue|wed|thu|fri|sat|sun)[a-z]*+|t|at|of|st|nd|rd|th");
    /** A letter that {@link #PART} passes over, other than the East Asian signs for year, month and day. */
    private static final Pattern OTHER_SCRIPT =
            Pattern.compile("[\\p{L}&&[^a-zA-Z\u5e74\u6708\u65e5\ub144\uc6d4\uc77c]]");

    private static final int LONGEST = 80;
    private static final int SECONDS_PER_DAY = 86_400;
    private static final int FIRST_SHORT_YEAR = 1970;

    /**
     * A date as written.
     *
     * @param order empty where the column has to tell it
     * @param named whether a month's name stands between two short numbers, of which the day is first by default
     */
    private record Written(
            String cell, int line, int first, int second, int third, Optional<Order> order, boolean named) {
        Written(String cell, int line, int first, int second, int third, Optional<Order> order) {
            this(cell, line, first, second, third, order, false);
        }

        Optional<LocalDate> under(Order chosen) {
            if (named && chosen == Order.YEAR_FIRST) {
                return date(first, second, third);
            }
            return switch (order.orElse(chosen)) {
                case DAY_FIRST -> date(third, second, first);
                case MONTH_FIRST -> date(third, first, second);
                case YEAR_FIRST -> date(first, second, third);
            };
        }
    }

    private final Lines lines;
    private final Map<String, Integer> indices = new HashMap<>();
    private final List<Written> written = new ArrayList<>();
    private final Matcher clock = CLOCK.matcher("");
    private final Zones zones = new Zones();
    private boolean timesOfDay;
    private boolean afternoon;
    private boolean monthsOnly;
    private boolean unixTime;
    private boolean allCouldBeHours = true;
    private @Nullable Written yearFirst;
    private @Nullable Order settled;

    public Timestamps(Lines lines) {
        this.lines = lines;
    }

    /** Empty if the cell is no date. */
    public Optional<Moment> read(String cell, int line) {
        if (cell.length() > LONGEST) {
            return Optional.empty();
        }
        int start = clockStart(cell);
        if (start >= 0) {
            return clock.reset(cell).region(start, cell.length()).lookingAt()
                    ? moment(
                            cell.substring(0, start) + cell.substring(clock.end()),
                            hour(clock),
                            offset(clock),
                            cell,
                            line)
                    : Optional.empty();
        }
        Matcher unix = UNIX_TIME.matcher(cell);
        if (unix.matches()) {
            long seconds = Long.parseLong(unix.group(1));
            unixTime = true;
            timesOfDay |= seconds % SECONDS_PER_DAY != 0;
            allCouldBeHours = allCouldBeHours && HOURLY_DIGITS.matcher(cell).matches();
            String date = LocalDate.ofEpochDay(seconds / SECONDS_PER_DAY).toString();
            return moment(date, (int) (seconds % SECONDS_PER_DAY / 3600), zones.add("Z"), cell, line);
        }
        Matcher bare = WITHOUT_COLONS.matcher(cell);
        return bare.matches()
                ? moment(bare.group("date"), hour(bare), offset(bare), cell, line)
                : moment(cell, 0, zones.add(""), cell, line);
    }

    /** Whether some cell has a time other than midnight. */
    public boolean hasTimesOfDay() {
        return timesOfDay;
    }

    /** Whether no hour is past 12, and a word that was not understood may say which half of the day is meant. */
    public boolean mayHideHalfDays() {
        return !afternoon && indices.keySet().stream().anyMatch(OTHER_SCRIPT.asPredicate());
    }

    /** Whether some cell names a month and no day. */
    public boolean hasBareMonths() {
        return monthsOnly;
    }

    public boolean isUnixTime() {
        return unixTime;
    }

    /** Whether the zones differ by more than summer time does. */
    public boolean mixesZones() {
        return zones.areMixed();
    }

    /** Whether every time has an offset, and these are those of one zone in winter and in summer. */
    public boolean showsClockChange() {
        return zones.showClockChange();
    }

    public boolean lacksZones() {
        return zones.areAbsent();
    }

    /** A date such as 25-Mar-01, if the dates would be closer together with the year first. */
    public Optional<String> mayStartWithYear() {
        return written.stream()
                .filter(Written::named)
                .findFirst()
                .filter(date -> written.stream()
                        .allMatch(other -> other.under(Order.YEAR_FIRST).isPresent()))
                .filter(date -> span(Order.YEAR_FIRST) < span(Order.DAY_FIRST))
                .map(Written::cell);
    }

    public int distinctDates() {
        return written.size();
    }

    /** The order that {@link #dates} used, if the cells left it open. */
    public Optional<String> order() {
        return Optional.ofNullable(settled).map(Order::key);
    }

    /** By {@link Moment#date}. Without a chosen order, exactly one reading of the column may be possible. */
    public List<LocalDate> dates(Optional<Order> chosen) {
        if (unixTime && allCouldBeHours) {
            throw error(written.get(0), "may be Unix time, or a date with its hour; write it as in 2031-05-01 08:00");
        }
        List<Written> open =
                written.stream().filter(date -> date.order().isEmpty()).toList();
        if (open.isEmpty()) {
            return all(chosen.orElse(Order.DAY_FIRST));
        }
        // A spreadsheet converts the dates that fit its own order, perhaps wrongly, and leaves the others as text.
        if (yearFirst != null && chosen.isEmpty()) {
            throw error(
                    open.get(0),
                    "is not written like " + Text.quote(yearFirst.cell()) + " on " + lines.describe(yearFirst.line())
                            + "; check that day and month were not swapped in either, and set `date-order`");
        }
        settled = chosen.orElseGet(() -> onlyOrder(open));
        return all(settled);
    }

    private Order onlyOrder(List<Written> open) {
        List<Order> possible = new ArrayList<>(Stream.of(Order.values())
                .filter(order ->
                        open.stream().allMatch(date -> date.under(order).isPresent()))
                .toList());
        if (possible.isEmpty()) {
            Written notDay = firstInvalid(Order.DAY_FIRST);
            Written notMonth = firstInvalid(Order.MONTH_FIRST);
            throw error(
                    notDay,
                    notDay.equals(notMonth)
                            ? "is no date; correct it"
                            : "cannot have the day first, and " + Text.quote(notMonth.cell()) + " on "
                                    + lines.describe(notMonth.line())
                                    + " cannot have the month first; write every date the same way");
        }
        // 15/03/24 could nearly always be in 2015, but that is plausible only if it brings the dates closer together.
        if (possible.size() > 1
                && possible.contains(Order.YEAR_FIRST)
                && span(Order.YEAR_FIRST) >= span(possible.get(0))) {
            possible.remove(Order.YEAR_FIRST);
        }
        Order first = possible.get(0);
        for (Written date : open) {
            if (possible.stream().anyMatch(order -> !date.under(order).equals(date.under(first)))) {
                throw error(
                        date,
                        "can be read in two ways, and no other date tells which; set "
                                + String.join(
                                        " or ",
                                        possible.stream()
                                                .map(order -> "`date-order: " + order.key() + "`")
                                                .toList()));
            }
        }
        return first;
    }

    private Written firstInvalid(Order order) {
        return written.stream()
                .filter(date -> date.under(order).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    private long span(Order order) {
        long[] days = written.stream()
                .flatMap(date -> date.under(order).stream())
                .mapToLong(LocalDate::toEpochDay)
                .sorted()
                .toArray();
        return days.length == 0 ? 0 : days[days.length - 1] - days[0];
    }

    private List<LocalDate> all(Order order) {
        return written.stream()
                .map(date -> date.under(order)
                        .orElseThrow(
                                () -> error(date, "is no date under `date-order: " + order.key() + "`; correct one")))
                .toList();
    }

    /** Where the hour starts, or -1. In a web server's 01/May/2031:08:10:00, the first colon follows the year. */
    private static int clockStart(String cell) {
        int colon = cell.indexOf(':');
        int start = colon;
        while (start > 0 && Character.isDigit(cell.charAt(start - 1))) {
            start--;
        }
        return colon - start > 2 ? colon + 1 : start;
    }

    /** Above 23 if the time is impossible. */
    private int hour(Matcher time) {
        int hour = Integer.parseInt(time.group("hour"));
        String half = time.group("half");
        if (half != null) {
            hour = hour > 12 ? Integer.MAX_VALUE : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
        }

        afternoon |= hour > 12;
        timesOfDay = timesOfDay || hour > 0 || time.group("rest").matches(".*[1-9].*");
        return hour;
    }

    private int offset(Matcher time) {
        return zones.add(
                Objects.requireNonNullElse(time.group("offset"), Objects.requireNonNullElse(time.group("zone"), "")));
    }

    private Optional<Moment> moment(String date, int hour, int offset, String cell, int line) {
        Integer index = indices.get(date);
        if (index == null) {
            Optional<Written> parsed = parse(date, cell, line)
                    .filter(found -> Stream.of(Order.values())
                            .anyMatch(order -> found.under(order).isPresent()));
            if (parsed.isEmpty()) {
                return Optional.empty();
            }
            index = written.size();
            indices.put(date, index);
            written.add(parsed.get());
        }
        return hour > 23 ? Optional.empty() : Optional.of(new Moment(index, hour, offset));
    }

    private Optional<Written> parse(String date, String cell, int line) {
        List<String> numbers = new ArrayList<>();
        int month = 0;
        int numbersBeforeMonth = 0;
        String text = date.toLowerCase(Locale.ROOT).replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)(?!\\d)", "$1-$2-$3");
        for (String part : PART.matcher(text).results().map(MatchResult::group).toList()) {
            if (Character.isDigit(part.charAt(0)) && part.length() <= 4) {
                numbers.add(part);
            } else if (month == 0 && monthNamed(part) > 0) {
                month = monthNamed(part);
                numbersBeforeMonth = numbers.size();
            } else if (!FILLER.matcher(part).matches()) {
                return Optional.empty();
            }
        }
        int[] values = numbers.stream().mapToInt(Integer::parseInt).toArray();
        int year = numbers.stream().map(String::length).toList().indexOf(4);
        Optional<Order> known = Optional.of(Order.YEAR_FIRST);
        int parts = values.length + (month > 0 ? 1 : 0);
        if (parts == 2 && year >= 0 && (month > 0 || text.matches("[\\d/-]++"))) {
            monthsOnly = true;
            return Optional.of(new Written(cell, line, values[year], month > 0 ? month : values[1 - year], 1, known));
        } else if (parts != 3) {
            return Optional.empty();
        } else if (month > 0 && year < 0 && numbersBeforeMonth == 1) {
            return Optional.of(
                    new Written(cell, line, values[0], month, values[1], Optional.of(Order.DAY_FIRST), true));
        } else if (month > 0) {
            int last = year == 0 ? 0 : 1;
            return Optional.of(new Written(cell, line, values[last], month, values[1 - last], known));
        }
        Written found = new Written(cell, line, values[0], values[1], values[2], year == 0 ? known : Optional.empty());
        if (year == 0 && yearFirst == null) {
            yearFirst = found;
        }
        return Optional.of(found);
    }

    /** From 1 to 12 for an English name or its abbreviation, and else 0. */
    private static int monthNamed(String word) {
        return Arrays.stream(Month.values())
                .filter(month -> word.length() >= 3 && month.name().startsWith(word.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    private static Optional<LocalDate> date(int year, int month, int day) {
        try {
            int full = year < 100 ? FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100) : year;
            return Optional.of(LocalDate.of(full, month, day));
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }

    private InputException error(Written date, String causeAndRemedy) {
        return lines.error(date.line(), Text.quote(date.cell()) + " " + causeAndRemedy);
    }
}
