"""The private servers that a recording is made on, and the ways to talk to them."""

import contextlib
import http.client
import json
import os
import re
import signal
import subprocess
import sys
import tempfile
import time
from collections import namedtuple
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
SUPPORT = ROOT / "tests/support"
PASSWORD = "plum-Trombone-71"

# Passkeys and tokens are bound to it, so it has no port. It is only ever sent as a Host header.
PUBLIC_HOST = "staff.example"
PUBLIC_URL = f"https://{PUBLIC_HOST}"

Reply = namedtuple("Reply", "status headers body")


def run(*command, **variables):
    return subprocess.check_output(command, env=os.environ | variables, text=True).strip()


def wait_for(attempt):
    deadline = time.monotonic() + 90
    while not (result := attempt()):
        if time.monotonic() > deadline:
            where = attempt.__code__
            sys.exit(f"{where.co_filename}:{where.co_firstlineno} never came true")
        time.sleep(0.2)
    return result


def address(name):
    return f"{name}@nova.example"


class Servers:
    def __init__(self, staffd, folder):
        self.folder = folder
        self.command = [staffd, "--config", f"{folder}/staffd.conf"]

    def stack(self, *arguments, **variables):
        return run(SUPPORT / "stack", self.folder, *arguments, **variables)

    def start_helper(self, script, *arguments):
        """One of tests/support. Gives its URL."""
        port = self.stack("free-port")
        self.stack("start-helper", script, port, *arguments)
        return f"http://127.0.0.1:{port}"

    def restart(self, **variables):
        self.stack("stop", "staffd")
        self.stack("start-staffd", **variables)

    @contextlib.contextmanager
    def holding_work_back(self):
        """Nothing listens for the mail, and the importer is frozen."""
        self.restart(STAFFD_MAIL_SMTP_URL=f"smtp://127.0.0.1:{self.stack('free-port')}",
                     STAFFD_MAIL_MESSAGES_PER_MINUTE="600")
        supervisor = (self.folder / "run/staffd.pid").read_text().strip()
        search = ["pgrep", "-P", supervisor, "staffd-import"]
        importer = int(wait_for(lambda: subprocess.run(search, capture_output=True).stdout))
        os.kill(importer, signal.SIGSTOP)
        try:
            yield
        finally:
            os.kill(importer, signal.SIGCONT)

    def cli(self, *arguments):
        return run(*self.command, *arguments)

    def send(self, method, path, data, headers, port=None, may_fail=False):
        """To loopback, whatever the Host header. No redirect is followed."""
        port = int(port or (self.folder / "port").read_text())
        with contextlib.closing(http.client.HTTPConnection("127.0.0.1", port)) as connection:
            connection.request(method, path, data, {"User-Agent": "record"} | headers)
            reply = connection.getresponse()
            text = reply.read().decode("utf-8-sig")
        if reply.status >= 400 and not may_fail:
            sys.exit(f"{method} {path}: {reply.status} {text}")
        body = json.loads(text) if text.startswith(("{", "[")) else text
        return Reply(reply.status, reply.headers, body)

    def call(self, token, method, path, body=None, tenant="nova", may_fail=False):
        """At the tenant's own host, or with no tenant at the public one."""
        headers = {"Host": f"{tenant}.localhost" if tenant else PUBLIC_HOST}
        headers |= {"Authorization": f"Bearer {token}"} if token else {}
        if isinstance(body, dict):
            body, headers["Content-Type"] = json.dumps(body), "application/json"
        return self.send(method, path, body and body.encode(), headers, may_fail=may_fail).body

    def upload(self, token, path, picture):
        form = (b'--cut\r\nContent-Disposition: form-data; name="photo"; filename="a.png"\r\n\r\n'
                + picture + b"\r\n--cut--\r\n")
        self.send("POST", path, form, {"Host": PUBLIC_HOST, "Authorization": f"Bearer {token}",
                                       "Content-Type": "multipart/form-data; boundary=cut"})

    def log_in(self, name, password=PASSWORD, tenant="nova", may_fail=False):
        body = {"username": address(name), "password": password}
        return self.call(None, "POST", "/?ctrl=authCtl&api=login", body, tenant, may_fail)

    def mailed(self, name, pattern=r"token=([\w-]+)"):
        """From the latest mail that has it."""
        reader = [sys.executable, SUPPORT / "read_mail.py", self.folder / "Maildir"]
        return wait_for(lambda: [
            found[1] for mail in json.loads(run(*reader, address(name), "1"))
            if (found := re.search(pattern, mail["text"]))])[-1]


@contextlib.contextmanager
def private_servers(staffd, **settings):
    staffd = os.path.abspath(staffd)
    for name in [name for name in os.environ if name.startswith("STAFFD_")]:
        del os.environ[name]
    with tempfile.TemporaryDirectory(prefix="staffd-record.", dir="/tmp") as scratch:
        os.chmod(scratch, 0o711)
        os.environ.update(settings, TEST_ROOT=str(ROOT), TEST_STAFFD=staffd, TEST_SCRATCH=scratch)
        servers = Servers(staffd, Path(scratch, "stack"))
        try:
            servers.stack("create")
            yield servers
        finally:
            servers.stack("destroy")
