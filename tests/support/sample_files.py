"""Writes one table as people save it, and some files to refuse: sample_files.py DIR DOMAIN"""

import csv
import datetime
import io
import sys
import unicodedata
import zipfile
from pathlib import Path

import openpyxl
from openpyxl.utils.datetime import CALENDAR_MAC_1904

HEADER = ["email", "first_name", "last_name", "phone", "start_date"]


def people(domain):
    return [
        [f"jose@{domain}", "José", "Ñúñez, Jr.", "+34 600 123 456", datetime.date(2027, 4, 3)],
        [f"zoe@{domain}", "Zoë", "O’Brien", 5219981234567, datetime.date(2027, 1, 25)],
    ]


def text(rows, header=HEADER, date="%Y-%m-%d", **dialect):
    out = io.StringIO()
    dated = [[*row[:-1], row[-1].strftime(date)] for row in rows]
    csv.writer(out, **dialect).writerows([header, *dated])
    return out.getvalue()


def workbook(rows, prepare=lambda book: None):
    book, out = openpyxl.Workbook(), io.BytesIO()
    sheet = book.active
    prepare(book)
    for row in [HEADER, *rows]:
        sheet.append(row)
    book.save(out)
    return out.getvalue()


def with_title(book):
    book.active.append(["Staff list"])
    book.active.append([])
    book.create_sheet("Notes", 0).append(["Nothing here"])


def repacked(original, part, change):
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(original)) as source:
        with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as target:
            for name in source.namelist():
                content = source.read(name)
                target.writestr(name, change(content) if name.endswith(part) else content)
    return out.getvalue()


def same_files(rows):
    clean = text(rows)
    spanish = ["Correo electrónico", " NOMBRE ", "Apellidos", "Teléfono", "Fecha de alta"]
    italian = ["E-mail", "Nome", "Cognome", "Cellulare", "Data di inizio (gg/mm/aaaa)"]
    return {
        "bom": clean.encode("utf-8-sig"),
        "utf16": text(rows, delimiter="\t").encode("utf-16"),
        "utf16be-unmarked": clean.encode("utf-16-be"),
        "cp1252-semicolons": text(rows, spanish, "%d/%m/%Y", delimiter=";").encode("cp1252"),
        "sep-line": ("sep=;\r\n" + text(rows, italian, "%d.%m.%y", delimiter=";")).encode(),
        "cr": text(rows, date="%m/%d/%Y %H:%M", lineterminator="\r").encode(),
        "quoted": text(rows, date="%B %d, %Y", quoting=csv.QUOTE_ALL).encode(),
        "title": ("Staff; 2027\n\n,,,,\n" + text(rows, date="%d-%b-%y") + ",,,,\n\n").encode(),
        "spaces": clean.replace(",", " , ", 5).replace("Zoë", "\xa0Zoë ").encode(),
        "decomposed": unicodedata.normalize("NFD", clean).encode(),
        "guarded": clean.replace("+34", "'+34").replace("567,", "567.0,").encode(),
        "xlsx": workbook(rows),
        "xlsx-title": workbook(rows, with_title),
        "xlsx-1904": workbook(rows, lambda book: setattr(book, "epoch", CALENDAR_MAC_1904)),
    }


def refused_files(rows):
    book = workbook(rows)
    doctype = b'<!DOCTYPE x [<!ENTITY a "b">]><worksheet'
    bomb = repacked(book, "sheet1.xml", lambda xml: xml + b" " * (64 << 20))
    size = (len(zipfile.ZipFile(io.BytesIO(bomb)).read("xl/worksheets/sheet1.xml")))
    return {
        "bomb": bomb,
        "lying-bomb": bomb.replace(size.to_bytes(4, "little"), (999).to_bytes(4, "little")),
        "entities": repacked(book, "sheet1.xml", lambda xml: xml.replace(b"<worksheet", doctype)),
        "cut": book[: len(book) // 2],
        "two-sheets": workbook(rows, lambda book: book.create_sheet("Old").append(HEADER)),
        "cp1251": "email,name\na@b.example,Ольга Ким\n".encode("cp1251"),
        "open-quote": b'email,name,note\na@b.example,A,"x\nc@d.example,C,y\n',
        "no-header": b"a@b.example,Ann\n",
        "too-large": b"x" * ((32 << 20) + 1),
    }


def main(folder, domain):
    for kind, files in {"same": same_files, "refused": refused_files}.items():
        Path(folder, kind).mkdir(parents=True)
        for name, content in files(people(domain)).items():
            Path(folder, kind, name).write_bytes(content)


if __name__ == "__main__":
    main(*sys.argv[1:])
