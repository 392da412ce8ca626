"""The tenant vega: settings of its own, an issuer's key set, imports, and mail that waits."""

import json
import sys

from .servers import PASSWORD, SUPPORT, address, run
from .staff import ISSUER, USERS


def add_key_set(it):
    folder = it.servers.folder / "issuer"
    folder.mkdir()
    issuer = [sys.executable, SUPPORT / "issuer.py"]
    run(*issuer, "publish", folder, "first:ES256")
    it.servers.cli("tenant", "trust", "--slug", "vega", "--issuer", f"{ISSUER}/vega", "--client",
                   "listed", "--jwks", it.servers.start_helper("issuer", folder) + "/jwks.json")
    it.servers.cli("member", "link", "--tenant", "vega", "--email", address("vega-owner"),
                   "--subject", "outside-2")
    claims = {"iss": f"{ISSUER}/vega", "aud": "authenticated", "role": "authenticated",
              "sub": "outside-2", "exp": 4086460800}
    it.kept["key_set"] = {"jwks": (folder / "jwks.json").read_text()} | {
        client: run(*issuer, "sign", folder, "first:ES256",
                    json.dumps(claims | {"client_id": client}))
        for client in ("listed", "unlisted")}


def add_imports(it, owner):
    hashes = run(sys.executable, SUPPORT / "old_hashes.py", PASSWORD).splitlines()
    rows = [f'{address(f"h{number}")},H,"{old}"\n' for number, old in enumerate(hashes)]
    it.import_people("email,name,password_hash\n" + "".join(rows) + f"{address('gone')},Gone,\n",
                     caller=owner)
    it.kept["old_hashes"] = len(hashes)

    # Sync disables whoever is left out, the bad row is skipped, and the odd column is a warning.
    rows = [f"{address(f'h{number}')},,\n" for number in range(len(hashes))]
    it.kept["finished_import"] = it.import_people(
        "email,rank,shoe size\n" + "".join(rows) + f"{address('bad')},emperor,44\n",
        "&sync=true&skip_bad_rows=true", owner)


def record(it):
    owner = it.caller(it.add_tenant(
        "vega", "vega-owner", "--invitation-days", "30", "--login-hours", "12", "--mail-from",
        "staff@vega.example", "--mail-reply-to", "hr@vega.example", "--scim-invites", "no",
        "--link", "invitation=https://app.vega.example/join"))
    add_key_set(it)
    add_imports(it, owner)


def queue_work(it):
    """An invitation, a reset link, a notice, and a key's import with columns that 0.1 lacks."""
    owner = it.caller(it.keep_login("vega-owner", "vega"))
    owner("POST", "/api/team/invites/", {"email": address("vega-invitee"), "role": "viewer"})
    it.servers.call(None, "POST", "/api/staff/forgot-password", {"email": address("rehired")})
    it.call("POST", f"{USERS}/{it.ids['noticed']}/reset-two-factor")

    key = owner("POST", "/api/staff/api-keys", {"name": "Feed", "rank": "admin"})["data"]["key"]
    it.kept["queued_feed"] = it.caller(key)("POST", f"{USERS}/import?create_units=true", (
        "email,name,job_title,employee_number,manager,unit_code,status\n"
        f"{address('joiner')},Jo Iner,Driver,7,{address('boss')},Depot,active\n"
        f"{address('boss')},Bo Ss,Foreman,8,,Depot,active\n"
        f"{address('former')},For Mer,Driver,9,,Depot,terminated\n"))["data"]["import_id"]
