"""Writes the workbooks of WritersTest beside this file. It needs openpyxl, XlsxWriter and LibreOffice."""
import datetime as dt
import pathlib
import shutil
import subprocess
import tempfile

import openpyxl
import xlsxwriter

HERE = pathlib.Path(__file__).parent
PLACES = [
    ["name", "x", "y", "month", "rent", "cap", "open"],
    ["Ash & Co", 0, 0, 1.5, 18, 2, True],
    ["Bö <x>", 3, 4, 0.125, 1.5, 2, False],
    [101, 6, 8, 100, 1200, 5, False],
]
SHEETS = {
    "places": PLACES,
    "formulas": [row[:4] + [f"=D{n}*12" if n > 1 else "rent"] + row[5:] for n, row in enumerate(PLACES, 1)],
    "merged": [["Depots"]] + PLACES,
    "errors": [row[:5] + ["#N/A" if n == 2 else row[5]] + row[6:] for n, row in enumerate(PLACES, 1)],
    "times": [["site", "client", "time"], ["a", "b", dt.timedelta(hours=6)], ["a", "c", dt.timedelta(hours=36)]],
    "log": [
        ["day", "at", "stamp", "item"],
        [dt.date(2031, 5, 1), dt.time(8, 10), dt.datetime(2031, 5, 1, 8, 10), "a"],
        [dt.date(2031, 5, 1), dt.time(10, 0), dt.datetime(2031, 5, 1, 10, 0), "b"],
    ],
}
FORMATS = {dt.date: "dd/mm/yyyy", dt.time: "h:mm", dt.datetime: "d mmm yy hh:mm", dt.timedelta: "[h]:mm"}


def with_openpyxl(name, iso_dates):
    book = openpyxl.Workbook(iso_dates=iso_dates)
    book.remove(book.active)
    for title, rows in SHEETS.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book["merged"].merge_cells("A1:G1")
    book["merged"].merge_cells("F3:F4")
    book.save(HERE / name)


def with_xlsxwriter(name, **options):
    book = xlsxwriter.Workbook(HERE / name, options)
    formats = {kind: book.add_format({"num_format": code}) for kind, code in FORMATS.items()}
    for title, rows in SHEETS.items():
        sheet = book.add_worksheet(title)
        for r, row in enumerate(rows):
            for c, value in enumerate(row):
                if value == "#N/A":
                    sheet.write_formula(r, c, "=NA()", None, value)
                else:
                    sheet.write(r, c, value, formats.get(type(value)))
    merged = book.get_worksheet_by_name("merged")
    merged.merge_range("A1:G1", "Depots")
    merged.merge_range("F3:F4", 2, book.add_format())
    book.close()


with_openpyxl("openpyxl.xlsx", False)
with_openpyxl("openpyxl-iso.xlsx", True)
with_xlsxwriter("xlsxwriter.xlsx")
with_xlsxwriter("xlsxwriter-1904.xlsx", date_1904=True)
with tempfile.TemporaryDirectory() as folder:
    subprocess.run(
        ["soffice", f"-env:UserInstallation=file://{folder}/profile", "--headless", "--convert-to", "xlsx",
         "--outdir", folder, HERE / "openpyxl.xlsx"],
        check=True,
    )
    shutil.copy(f"{folder}/openpyxl.xlsx", HERE / "libreoffice.xlsx")
