"""A real SMTP server for the tests: smtp_server.py PORT DIR plain|starttls|tls

It saves mail in DIR/Inbox. With TLS it uses DIR/smtp.pem and demands a login. While DIR/healed
is missing, it refuses recipients named reject*, defers defer* and stalls on stall*.
"""

import asyncio
import signal
import ssl
import sys
import time
from pathlib import Path

from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult


class Handler:
    def __init__(self, folder):
        self.folder = folder
        (folder / "Inbox/new").mkdir(parents=True, exist_ok=True)

    def is_faulty(self, address, kind):
        return address.startswith(kind) and not (self.folder / "healed").exists()

    async def handle_RCPT(self, server, session, envelope, address, options):
        if self.is_faulty(address, "reject"):
            return "550 5.1.1 No such mailbox"
        if self.is_faulty(address, "defer"):
            return "450 4.2.0 Greylisted"
        while self.is_faulty(address, "stall"):
            await asyncio.sleep(0.05)
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        draft = self.folder / "Inbox" / str(time.time_ns())
        draft.write_bytes(envelope.original_content)
        draft.rename(draft.parent / "new" / draft.name)
        return "250 Queued"


def authenticate(server, session, envelope, mechanism, login):
    return AuthResult(success=tuple(login) == (b"mailer", b"s3cret; #word"), handled=False)


def main(port, folder, mode):
    options = {}
    if mode != "plain":
        context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
        context.load_cert_chain(f"{folder}/smtp.pem", f"{folder}/smtp.key")
        options = {"authenticator": authenticate, "auth_required": True}
        if mode == "tls":
            options |= {"ssl_context": context, "auth_require_tls": False}
        else:
            options |= {"tls_context": context, "require_starttls": True}
    Controller(Handler(Path(folder)), hostname="127.0.0.1", port=int(port), **options).start()
    signal.pause()


if __name__ == "__main__":
    main(*sys.argv[1:])
