#!/usr/bin/env python3
"""Writes text files as a C array of struct embedded_file: embed.py SYMBOL ROOT OUTPUT FILE..."""

import sys
from pathlib import Path


def entry(name: str, content: bytes) -> str:
    octal = "".join(f"\\{byte:03o}" for byte in content)
    return f'    {{"{name}", "{octal}"}},\n'


def main(symbol: str, root: str, output: str, *files: str) -> None:
    paths = sorted(Path(file).resolve() for file in files)
    base = Path(root).resolve()
    entries = "".join(entry(str(path.relative_to(base)), path.read_bytes()) for path in paths)
    Path(output).write_text(
        f'#include "base/embedded.h"\n\nconst struct embedded_file {symbol}[] = {{\n'
        f"{entries}    {{0}},\n}};\n"
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
