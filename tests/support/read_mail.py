"""Prints an address's mail as JSON, read by Python's parser: read_mail.py MAILDIR TO AT_LEAST"""

import email
import email.policy
import json
import sys
import time
from pathlib import Path


def describe(raw):
    message = email.message_from_bytes(raw, policy=email.policy.default)
    return {
        "subject": message["Subject"],
        "from_name": message["From"].addresses[0].display_name,
        "message_id": message["Message-ID"],
        "headers": " ".join(message.keys()),
        "defects": sum(len(part.defects) for part in message.walk()),
        "longest_line": max(len(line) for line in raw.splitlines()),
        "text": message.get_body(["plain"]).get_content().replace("\r\n", "\n"),
        "html": message.get_body(["html"]).get_content(),
    }


def main(maildir, recipient, at_least):
    header = f"To: <{recipient}>".encode()
    deadline = time.monotonic() + 30
    contents = {}
    while True:
        for path in sorted(Path(maildir).glob("new/*")):
            if path not in contents:
                contents[path] = path.read_bytes()
        found = [raw for _, raw in sorted(contents.items()) if header in raw]
        if len(found) >= int(at_least) or time.monotonic() > deadline:
            break
        time.sleep(0.03)
    print(json.dumps([describe(raw) for raw in found]))


if __name__ == "__main__":
    main(*sys.argv[1:])
