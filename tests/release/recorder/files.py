"""Writes the JSON files of a recording."""

import json


def laid_out(value, indent=""):
    """JSON with a line for each short value, and for each item of a long list."""
    line = json.dumps(value, ensure_ascii=False)
    if not isinstance(value, (dict, list)) or (indent and len(line) <= 160):
        return line
    inner = indent + " "
    if isinstance(value, list):
        rows = [inner + json.dumps(item, ensure_ascii=False) for item in value]
        return "[\n" + ",\n".join(rows) + f"\n{indent}]"
    rows = [f"{inner}{json.dumps(key)}: {laid_out(it, inner)}" for key, it in value.items()]
    return "{\n" + ",\n".join(rows) + f"\n{indent}}}"


def write(path, value):
    path.write_text(laid_out(value) + "\n", encoding="utf-8")
