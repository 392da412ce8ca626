"""Records a release for later ones to be held to: record.py STAFFD tests/release/NUMBER

Run it in the release's own tree, with the binary built from it. Everyone and every secret is made
up in recorder/, on private servers, through the APIs and the command line alone. It does not write
renew.sql or mocks.sql: copy the last release's, and add whatever else expires or names a mock.
"""

import os
import re
import sys
import time
from pathlib import Path

import interface
from recorder import applications, mail, passkeys, people, programs, upstream, vega, webhooks
from recorder.files import write
from recorder.servers import PUBLIC_URL, private_servers, wait_for
from recorder.staff import USERS, Recording

# A later version may rightly show these otherwise, or they hold a mock's port.
UNSTABLE_FIELDS = {"allowed_actions", "version", "backchannel_logout_uri"}


def stable(value):
    if isinstance(value, dict):
        return {key: stable(it) for key, it in value.items() if key not in UNSTABLE_FIELDS}
    return list(map(stable, value)) if isinstance(value, list) else value


def add_under_the_older_key(it, receiver):
    it.add_first_tenant()
    it.add_units_and_roles()
    it.add_members()
    it.add_credentials()
    it.keep_login("nurse")
    people.record(it)
    programs.record(it)
    passkeys.record(it)
    applications.record(it, receiver)
    upstream.record(it)


def add_under_the_current_key(it, receiver):
    it.add_offers()
    it.add_outsider()
    it.add_second_tenant()
    people.add_keyed_traces(it)
    vega.record(it)
    mail.record(it)
    webhooks.record(it, receiver)


def count_overview_ahead(it):
    it.servers.restart(STAFFD_SERVER_LIVE_OVERVIEW="25")
    overview = "/api/staff/overview"
    wait_for(lambda: it.call("GET", overview)["data"]["counted_at"])
    totals = it.call("GET", overview)["data"]["attention_totals"]
    it.kept["no_second_factor"] = totals["no_second_factor"]


def queue_work(it, receiver):
    webhooks.queue_event(it, receiver)
    applications.queue_logout_token(it, receiver)
    it.queue_work()
    vega.queue_work(it)
    wait_for(lambda: it.call("GET", "/api/staff/mail")["data"]["queue"]["reason"])


def finish(it, target):
    owner = it.caller(it.keep_login("owner"))
    it.kept["csv_headers"] = {
        path: owner("GET", path).splitlines()[0]
        for path in (f"{USERS}/export", "/api/staff/audit-logs/export")
    }
    scim = programs.read_scim(it)
    reads = {path: stable(owner("GET", path)) for path in it.reads}
    profiled = owner("GET", f"{USERS}/{it.ids['profiled']}")["data"]["user"]
    it.kept["photo_url"] = profiled["photo_url"]
    it.kept["audit_entries"] = owner("GET", "/api/staff/audit-logs")["meta"]["total"]
    it.kept |= {"public_url": PUBLIC_URL, "checkpoint": it.checkpoint(),
                "recorded_at": int(time.time() * 1000)}
    target.mkdir(exist_ok=True)
    it.servers.cli("backup", target / "backup")
    write(target / "secrets.json", it.kept | {"ids": it.ids})
    write(target / "reads.json", reads)
    write(target / "scim.json", scim)


def empty_tables(dump):
    tables = re.findall(r"^CREATE TABLE `(\w+)`", dump, re.M)
    return [table for table in tables if f"INSERT INTO `{table}`" not in dump]


def main(staffd, target):
    staffd, target = os.path.abspath(staffd), Path(target).resolve()
    if (target / "backup").exists():
        sys.exit(f"{target} is recorded already")
    with private_servers(staffd, STAFFD_SERVER_PUBLIC_URL=PUBLIC_URL,
                         STAFFD_WEBHOOKS_ALLOW_PRIVATE="yes") as servers:
        it, receiver = Recording(servers), webhooks.Receiver(servers)
        add_under_the_older_key(it, receiver)
        it.rotate_key()
        add_under_the_current_key(it, receiver)
        count_overview_ahead(it)
        with servers.holding_work_back():
            queue_work(it, receiver)
            finish(it, target)
    write(target / "interface.json", interface.describe(staffd))
    dump = (target / "backup/database.sql").read_text(errors="replace")
    print("empty tables:", ", ".join(empty_tables(dump)) or "none")


if __name__ == "__main__":
    main(*sys.argv[1:])
