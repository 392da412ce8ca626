"""Holds staffd to the interface of every release: interface.py STAFFD [REPLIES]

Additions pass. REPLIES is what a whole run of the API tests got; without it, reply fields are
compared only with docs/openapi.yaml.

In interface.json a reply's shape is an object of fields ("name?" may be absent, "*" is any other
field, "|" gives another type), a list of one shape, or alternatives such as "User|null" and
"'on'|'off'". Capitalised names are in "shapes".
"""

import functools
import hashlib
import json
import os
import re
import subprocess
import sys
import tempfile
from collections import namedtuple
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "tests"))
import openapi  # noqa: E402

JSON_TYPES = {
    type(None): "null", bool: "boolean", int: "integer", float: "number", str: "string",
    list: "array", dict: "object",
}
REFUSED = "? " * 60 + "?"  # by every setting that checks its value

# Optional fields and statuses that no API test gets. tests/faults/test_release*.c ask for each.
CHECKED_ELSEWHERE = {
    "DirectoryError.error.tenants",
    "StaffError.tenants",
    "TeamError.tenants",
    "POST /api/auth/login/ 200 $.must_set_up_two_factor",
    "POST /api/staff/login 200 $.data.must_set_up_two_factor",
    "POST /api/users/token/ 200 $.must_set_up_two_factor",
    "POST /api/staff/refresh-token 200 $.data.refresh_token",
    "POST /api/staff/accept-invitation 200 $.data.must_set_up_two_factor",
    "Claims.phone_number",
    "GET /oidc/{}/resume 200",
    "POST /oidc/{}/authorize 200",
}

# Null only for a plain unit, which no request of release 1 could make.
MAY_NOW_BE_NULL = re.compile(r"release 1: .*\.center_type (may now be null|was null in a reply)")

# `origin` is the same wherever a named shape is used.
Field = namedtuple("Field", "types values always origin")


def route_name(method, path):
    return f"{method} {re.sub(r'{[^}]*}', '{}', path)}"


def shape_of(schema):
    if "$ref" in schema:
        return schema["$ref"].split("/")[-1]
    if "anyOf" in schema:
        return "|".join(map(shape_of, schema["anyOf"]))
    if "enum" in schema or "const" in schema:
        values = schema.get("enum") or [schema["const"]]
        return "|".join(f"'{v}'" if isinstance(v, str) else JSON_TYPES[type(v)] for v in values)
    types = schema.get("type", "any")
    types = [types] if isinstance(types, str) else types
    if types == ["array"]:
        return [shape_of(schema.get("items", {}))]
    if "object" not in types:
        return "|".join(types)
    shape = {
        name + ("" if name in schema.get("required", []) else "?"): shape_of(field)
        for name, field in schema.get("properties", {}).items()
    }
    if isinstance(schema.get("additionalProperties"), dict):
        shape["*"] = shape_of(schema["additionalProperties"])
    return shape | {"|": other for other in types if other != "object"}


def response_shape(response):
    if "$ref" in response:
        return shape_of(response)
    content = response.get("content", {})
    body = content.get("application/json") or content.get("application/scim+json")
    return shape_of(body["schema"]) if body else "null"


def describe_routes(staffd):
    for route in json.loads(subprocess.check_output([staffd, "routes", "--json"])):
        responses = openapi.OPERATIONS.get((route["method"], route["path"]), {}).get("responses")
        yield route_name(route["method"], route["path"]), {
            "public": route["public"],
            "status": route["status"],
            "takes": {
                field["name"]: {k: v for k, v in field.items() if k != "name" and v is not False}
                for field in route["fields"]
            },
            "replies": {status: response_shape(it) for status, it in (responses or {}).items()},
        }


def describe_commands(staffd):
    overview = subprocess.check_output([staffd, "--help"], text=True)
    for name in re.findall(r"^  ([a-z-]+(?: [a-z-]+)?) ", overview, re.M):
        usage = subprocess.check_output([staffd, *name.split(), "--help"], text=True)
        flags = re.findall(r"^  (--\S+)(?: (\S+))? (.*)", usage, re.M)
        yield name, {
            "operand": bool(re.search(r"\[OPTIONS\] \S", usage)),
            "flags": {
                flag: {"type": "value" if value else "switch"}
                | ({"required": True} if "(required)" in text else {})
                | ({"repeats": True} if "repeatable" in text else {})
                | ({"choices": value.split("|")} if "|" in value else {})
                for flag, value, text in flags
            },
        }


@functools.cache
def complaint(staffd, settings="", **variables):
    """What staffd has against these settings, or None. A missing key file stops it after them."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "staffd.conf").write_text(settings)
        clean = {key: text for key, text in os.environ.items() if not key.startswith("STAFFD_")}
        said = subprocess.run(
            [staffd, "--config", f"{folder}/staffd.conf", "audit", "verify"],
            env=clean | variables | {"STAFFD_SECURITY_KEY_FILE": f"{folder}/no-keys"},
            capture_output=True, text=True,
        ).stderr
        return None if f"{folder}/no-keys" in said else said.strip() or "it read no key file"


def describe_settings(staffd):
    page = (ROOT / "docs/configuration.md").read_text()
    for section, table in re.findall(r"^### \[(\w+)\]\n\n((?:\|.*\n)+)", page, re.M):
        for key in re.findall(r"^\| `(\w+)`", table, re.M):
            variable = f"STAFFD_{section}_{key}".upper()
            refusal = complaint(staffd, **{variable: REFUSED}) or ""
            listed = re.search(r"from (\d+) to (\d+)$|must be (?:(\w+), )?(\w+) or (\w+)$", refusal)
            yield f"{section}.{key}", {
                "variable": variable,
                "checked": variable in refusal,
                "takes": [value for value in listed.groups() if value] if listed else [],
            }


def describe_migrations():
    for path in sorted(ROOT.glob("sql/*.sql")):
        yield path.name, hashlib.sha256(path.read_bytes()).hexdigest()


def describe(staffd):
    parts = openapi.SPEC["components"]
    return {
        "migrations": dict(describe_migrations()),
        "settings": dict(describe_settings(staffd)),
        "commands": dict(describe_commands(staffd)),
        "routes": dict(describe_routes(staffd)),
        "shapes": {name: shape_of(it) for name, it in parts["schemas"].items()}
        | {name: response_shape(it) for name, it in parts["responses"].items()},
    }


def flatten(shape, shapes, origin):
    """Each Field of a reply by its path, such as $.data.users[].email."""
    fields = {}

    def add(shape, path, origin, always=False):
        field = fields.setdefault(path, Field(set(), set(), always, origin))
        if isinstance(shape, list):
            field.types.add("array")
            add(shape[0], f"{path}[]", f"{origin}[]")
        elif isinstance(shape, dict):
            field.types.add("object")
            for key, inner in shape.items():
                name = key.rstrip("?")
                if key == "|":
                    add(inner, path, origin)
                else:
                    add(inner, f"{path}.{name}", f"{origin}.{name}", key == name != "*")
        else:
            for word in shape.split("|"):
                if word in shapes:
                    add(shapes[word], path, word)
                elif word.startswith("'"):
                    field.types.add("string")
                    field.values.add(word)
                else:
                    field.types.update([word, "integer"] if word == "number" else [word])

    add(shape, "$", origin)
    return fields


def reply_fields(interface):
    return {
        (name, status): flatten(shape, interface["shapes"], f"{name} {status} $")
        for name, route in interface["routes"].items()
        for status, shape in route["replies"].items()
    }


def input_faults(where, old, new):
    """For the fields of a route, and the flags of a command."""
    for name in old.keys() - new.keys():
        yield f"{where} no longer takes {name}"
    for name, now in new.items():
        if now.get("required") and not old.get(name, {}).get("required"):
            yield f"{where} now requires {name}"
        was = old.get(name, now)
        if was["type"] != now["type"] and (was["type"], now["type"]) != ("integer", "number"):
            yield f"{where}: {name} was {was['type']}, and is {now['type']}"
        if "choices" in now and not set(was.get("choices", [None])) <= set(now["choices"]):
            yield f"{where}: {name} has fewer choices"
        if "maximum" in now and (
            "maximum" not in was
            or now["minimum"] > was["minimum"] or now["maximum"] < was["maximum"]
        ):
            yield f"{where}: {name} has a narrower range"
        if was.get("repeats") and not now.get("repeats"):
            yield f"{where}: {name} no longer repeats"


def table_faults(old, new):
    for part in ("migrations", "commands", "routes"):
        for name in old[part].keys() - new[part].keys():
            yield f"{name} is gone from the {part}"
    for name, checksum in old["migrations"].items():
        if new["migrations"].get(name, checksum) != checksum:
            yield f"{name} was edited"
    for name, was in old["commands"].items():
        now = new["commands"].get(name, was)
        yield from input_faults(f"staffd {name}", was["flags"], now["flags"])
        if was["operand"] and not now["operand"]:
            yield f"staffd {name} no longer takes an operand"
    for name, was in old["routes"].items():
        now = new["routes"].get(name, was)
        yield from input_faults(name, was["takes"], now["takes"])
        if was["public"] and not now["public"]:
            yield f"{name} now needs a token"
        if was["status"] != now["status"]:
            yield f"{name} answered {was['status']}, and answers {now['status']}"


def setting_faults(staffd, settings):
    for name, setting in settings.items():
        section, key = name.split(".")
        variable = setting["variable"]
        for value in setting["takes"] or [""]:
            if fault := complaint(staffd, f"[{section}]\n{key} = {value}\n"):
                yield f"{name} = {value} is refused: {fault.split(': ', 2)[-1]}"
        # Only a refusal shows that a variable is read.
        refusal = complaint(staffd, **{variable: REFUSED}) or ""
        if setting["checked"] and variable not in refusal:
            yield f"{variable} is no longer read"


def documented_faults(old, new):
    for (name, status), fields in old.items():
        if (name, status) not in new:
            yield f"{name} no longer documents the reply {status}"
            continue
        for path, was in fields.items():
            now = new[name, status].get(path)
            if not now or (was.always and not now.always):
                yield f"{was.origin} is no longer {'always there' if now else 'documented'}"
            elif "any" not in was.types and now.types - was.types:
                yield f"{was.origin} may now be {', '.join(sorted(now.types - was.types))}"
            elif now.values and was.values - now.values:
                yield f"{was.origin} is never {', '.join(sorted(was.values - now.values))} now"


def value_faults(value, path, fields, seen):
    field, kind = fields[path], JSON_TYPES[type(value)]
    seen.add(field.origin)
    if not field.types & {kind, "any"}:
        yield f"{field.origin} was {kind} in a reply"
    elif kind == "array" and f"{path}[]" in fields:
        for item in value:
            yield from value_faults(item, f"{path}[]", fields, seen)
    elif kind == "object":
        for inner, child in fields.items():
            parent, _, name = inner.rpartition(".")
            if parent != path:
                continue
            if name in value:
                yield from value_faults(value[name], inner, fields, seen)
            elif child.always:
                yield f"{child.origin} was missing from a reply"


def reply_faults(old, replies):
    answered, seen = set(), set(CHECKED_ELSEWHERE)
    for name, status, body in replies:
        if (name, status) in old:
            answered.add((name, status))
            yield from value_faults(body, "$", old[name, status], seen)
    # Only nginx sees the replies of these.
    unseen = {route_name(*key) for key, it in openapi.OPERATIONS.items() if it.get("x-subrequest")}
    for name, status in old.keys() - answered:
        if status != "default" and name not in unseen and f"{name} {status}" not in seen:
            yield f"{name} answered {status} in no test"
    # Dropping an optional field leaves every single reply valid.
    for fields in old.values():
        for field in fields.values():
            if field.origin not in seen and not re.search(r"(\*|\[\]| \$)$", field.origin):
                yield f"{field.origin} was in no reply"


def read_replies(path):
    with open(path, encoding="utf-8") as lines:
        for reply in map(json.loads, lines):
            if route := openapi.operation_of(reply["method"], reply["path"]):
                status = str(reply["status"]) if reply["status"] < 400 else "default"
                yield route_name(*route), status, reply["body"]


def main(staffd, replies_path=None):
    new = describe(staffd)
    replies = list(read_replies(replies_path)) if replies_path else None
    records = sorted(ROOT.glob("tests/release/*/interface.json"))
    faults = set() if records else {"no release is recorded"}
    for record in records:
        old = json.loads(record.read_text())
        fields = reply_fields(old)
        faults.update(f"release {record.parent.name}: {fault}" for fault in (
            *table_faults(old, new),
            *setting_faults(staffd, old["settings"]),
            *documented_faults(fields, reply_fields(new)),
            *(reply_faults(fields, replies) if replies_path else ()),
        ))
    faults = {fault for fault in faults if not MAY_NOW_BE_NULL.fullmatch(fault)}
    print("\n".join(sorted(faults)) or "every released interface is still there")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
