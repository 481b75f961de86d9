"""Says as JSON what programs that are not ours read in a file.

    judge.py make FOLDER      writes club.xlsx there, with openpyxl
    judge.py openpyxl FILE    every cell with its style, and what else a sheet has
    judge.py stored FILE      every cell's value as it is stored, also a formula's
    judge.py forget FILE      saves it as forgotten.xlsx beside it, without formulas' results
    judge.py vobject FILE     every property of every card
    judge.py zip FILE         every member's CRC, once all have been checked and all XML parsed
"""
import datetime
import json
import os
import sys
import zipfile
from xml.dom import minidom

import openpyxl
import vobject
from openpyxl.comments import Comment
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Font
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.table import Table


def make(folder):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title = "Our members"
    sheet.append(["The chess club"])
    sheet.append([])
    sheet.append(["Name", "Town", "Joined", "Fee", "Greeting", "Twice"])
    people = [("ann  o'neil", "york"), ("PAUL LEEDS", "leeds"), ("leeds", "leeds"), ("Eva Roth", "köln")]
    for line, (name, town) in enumerate(people, 4):
        joined = datetime.date(2024, 1, line)
        sheet.append([name, town, joined, line * 1.5, f'="Dear "&A{line}', f"=D{line}*2"])
    sheet.merge_cells("A1:C1")
    sheet["F3"].font = sheet["A4"].font = Font(bold=True)
    sheet["A5"].comment = Comment("pays late", "Treasurer")
    sheet.add_table(Table(displayName="Members", ref="A3:F7"))
    guests = book.create_sheet("Guests")
    for row in (["First name", "Last name"], ["jürgen", "MÜLLER"], ["jürgen", "MÜLLER"]):
        guests.append(row)
    guests["C1"] = "Seat"
    guests["B4"], guests["A4"] = "DE  VRIES", "ANNA  MARIA"
    guests.conditional_formatting.add("C2:C4", FormulaRule(formula=['$A2="x"'], font=Font(italic=True)))
    guests.add_data_validation(DataValidation("list", formula1='"MÜLLER,Roth"', sqref="B2:B3"))
    guests.auto_filter.ref = "A1:C4"
    guests.auto_filter.add_filter_column(1, ["MÜLLER", "DE  VRIES"])
    guests.protection.sheet = True
    hidden = book.create_sheet("Old")
    hidden.sheet_state = "hidden"
    for row in (["Name"], ["PAUL LEEDS"], ["='Our members'!E5&\"!\""]):
        hidden.append(row)
    book.save(f"{folder}/club.xlsx")


def read_workbook(path):
    found = {}
    for sheet in openpyxl.load_workbook(path).worksheets:
        tables = {name: table.ref for name, table in dict(sheet.tables).items()}
        found[sheet.title] = repr([sheet.sheet_state, sheet.merged_cells.ranges, tables])
        for cell in (cell for row in sheet.iter_rows() for cell in row):
            address = f"{sheet.title}!{cell.coordinate}"
            if cell.value is not None:
                found[address] = cell.value if cell.data_type == "s" else [cell.data_type, str(cell.value)]
            if cell.has_style:
                found[f"{address} style"] = [cell.style_id, cell.font.b, cell.number_format]
            if cell.comment:
                found[f"{address} comment"] = cell.comment.text
    return found


def read_stored(path):
    # In this mode it reads no further than a sheet's dimension says.
    sheets = openpyxl.load_workbook(path, data_only=True, read_only=True).worksheets
    cells = ((sheet.title, cell) for sheet in sheets for row in sheet.iter_rows() for cell in row)
    return {f"{title}!{cell.coordinate}": str(cell.value) for title, cell in cells if cell.value is not None}


def forget(path):
    copy = os.path.join(os.path.dirname(path), "forgotten.xlsx")
    openpyxl.load_workbook(path).save(copy)
    return copy


def read_cards(path):
    with open(path, encoding="utf-8", newline="") as file:
        cards = vobject.readComponents(file.read(), allowQP=True)
    found = {}
    for number, card in enumerate(cards, 1):
        for name, lines in card.contents.items():
            for place, line in enumerate(lines):
                key = f"{number} {name}{place or ''}"
                value = line.value.hex() if isinstance(line.value, bytes) else line.value
                found[key] = getattr(value, "__dict__", value)
                found[f"{key} parameters"] = [line.group, line.params, line.singletonparams]
    return found


def read_zip(path):
    archive = zipfile.ZipFile(path)
    for name in archive.namelist():
        content = archive.read(name)
        if content and name.endswith((".xml", ".rels")):
            minidom.parseString(content)
    return {member.filename: member.CRC for member in archive.infolist()}


if __name__ == "__main__":
    jobs = {
        "make": make,
        "openpyxl": read_workbook,
        "stored": read_stored,
        "forget": forget,
        "vobject": read_cards,
        "zip": read_zip,
    }
    print(json.dumps(jobs[sys.argv[1]](sys.argv[2])))
