#!/usr/bin/python3
"""Gives Wine the fonts that every Windows has, without which JavaFX draws Greek letters. They are Liberation's, renamed.

It installs them in the Wine that WINEPREFIX names.
"""
import os
import struct
import subprocess
from pathlib import Path

FAMILY, STYLE, FULL_NAME, POSTSCRIPT_NAME = 1, 2, 4, 6
WINDOWS, UNICODE, ENGLISH = 3, 1, 0x409
LIST_OF_FONTS = r"HKLM\Software\Microsoft\Windows NT\CurrentVersion\Fonts"


def name_table(names: dict[int, str]) -> bytes:
    records = texts = b""
    for kind, name in names.items():
        text = name.encode("utf-16-be")
        records += struct.pack(">6H", WINDOWS, UNICODE, ENGLISH, kind, len(text), len(texts))
        texts += text
    return struct.pack(">3H", 0, len(names), 6 + len(records)) + records + texts


def renamed(font: bytes, family: str, style: str, full: str) -> bytes:
    """A font begins with a directory of its tables. The new names go at the end, and the directory points there."""
    table = name_table({FAMILY: family, STYLE: style, FULL_NAME: full, POSTSCRIPT_NAME: full.replace(" ", "")})
    place = font.index(b"name") + 8
    return font[:place] + struct.pack(">2I", len(font), len(table)) + font[place + 8:] + table


for family in ("Arial", "Segoe UI", "Tahoma"):
    for style in ("Regular", "Bold", "Italic"):
        source = next(Path("/usr/share/fonts").rglob(f"LiberationSans-{style}.ttf"))
        full = f"{family} {style}".removesuffix(" Regular")
        file = Path(os.environ["WINEPREFIX"], "drive_c/windows/Fonts", f"{full}.ttf")
        file.write_bytes(renamed(source.read_bytes(), family, style, full))
        subprocess.run(["wine", "reg", "add", LIST_OF_FONTS, "/v", f"{full} (TrueType)", "/d", file.name, "/f"],
                       check=True, stdout=subprocess.DEVNULL)
