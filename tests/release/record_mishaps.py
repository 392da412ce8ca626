"""Records the states that release 1's faults left: record_mishaps.py STAFFD tests/release/1-mishaps

STAFFD is release 1's binary. As in record.py, everyone and every secret is made up here, through
the APIs and the command line alone. tests/faults/test_release.c checks what migrating makes of it.
"""

import secrets
import sys
import time
from pathlib import Path

import jwt

from recorder.files import write
from recorder.servers import PASSWORD, address, private_servers, wait_for
from recorder.staff import FAR_OFF, ISSUER, USERS, Recording

STAFF = "/api/users/staff/"


class Mishaps(Recording):
    def add_ranked(self, name, rank):
        path = self.add_user(name, "active")
        self.call("PUT", path, {"rank": rank})
        return path, self.servers.log_in(name)["access_token"]

    def invite(self, token, name):
        sent = self.servers.call(token, "POST", STAFF, {"email": address(name)})
        self.kept["links"][name] = self.servers.mailed(name)
        found = self.call("GET", f"{USERS}?search={address(name)}")["data"]
        self.ids[name] = found[0]["user_id"]
        return sent

    def add_withdrawn_rows(self):
        """Luna takes both addresses over, and then erases one of the two people."""
        luna = self.servers.log_in("luna-owner", tenant="luna")["access_token"]
        for name in ["taken", "orphan"]:
            self.call("DELETE", STAFF, {"id": self.invite(self.owner, name)["id"]})
            created = self.servers.call(luna, "POST", USERS, {
                "email": address(name), "password": PASSWORD, "first_name": name.title(),
                "last_name": "Test"}, "luna")
            path = f"{USERS}/{created['data']['user']['user_id']}"
            self.servers.call(luna, "PATCH", f"{path}/status", {"status": "active"}, "luna")
            self.servers.log_in(name, tenant="luna")
            self.servers.log_in(name, "not-the-password", "luna", may_fail=True)
        self.servers.call(luna, "DELETE", path, tenant="luna")
        self.servers.call(luna, "POST", f"{path}/erase", tenant="luna")

    def add_doubtful_offers(self):
        _, admin = self.add_ranked("admin", "admin")
        for fate in ["stays", "dismissed", "demoted"]:
            path, raiser = self.add_ranked(f"raiser-{fate}", "owner")
            self.invite(admin, f"raised-{fate}")
            invitee = f"{USERS}/{self.ids[f'raised-{fate}']}"
            self.servers.call(raiser, "PUT", invitee, {"rank": "owner"})
            if fate == "dismissed":
                self.call("DELETE", path)
            if fate == "demoted":
                self.call("PUT", path, {"rank": "admin"})

        path, sender = self.add_ranked("sender", "admin")
        self.invite(sender, "alias")
        self.call("DELETE", path)

        token = self.invite(admin, "puppet")["invite_token"]
        self.servers.call(None, "POST", f"{STAFF}accept/", {"token": token, "password": PASSWORD})

    def add_dates(self):
        for name, date in [("overdue", "2020-03-31"), ("later", FAR_OFF),
                           ("dateless-disabled", "1969-12-31")]:
            path = self.add_user(name, "active")
            self.call("DELETE", path)
            self.call("PUT", path, {"leave_date": date})
        self.call("PUT", self.add_user("dateless", "active"), {"leave_date": "1969-12-31"})
        path = self.add_user("leaver", "active")
        self.call("PUT", path, {"leave_date": "2020-03-31"})
        wait_for(lambda: self.call("GET", path)["data"]["user"]["member_status"] == "disabled")

    def add_distrusted_subject(self):
        self.add_outsider()
        self.kept["issuer"]["next_secret"] = secret = secrets.token_hex(32)
        self.kept["issuer"]["next_token"] = jwt.encode({
            "iss": f"{ISSUER}/next", "aud": "authenticated", "sub": "outside-1",
            "email": address("namesake"), "exp": 4086460800}, secret, "HS256")
        self.servers.cli("tenant", "distrust", "--slug", "nova")

    def add_everything(self):
        self.add_tenant("nova", "owner")
        self.add_tenant("luna", "luna-owner")
        self.owner = self.servers.log_in("owner")["access_token"]
        self.add_units_and_roles()
        self.add_withdrawn_rows()
        self.add_doubtful_offers()
        self.add_dates()
        self.add_distrusted_subject()

    def finish(self, target):
        self.kept |= {"checkpoint": self.checkpoint(), "recorded_at": int(time.time() * 1000)}
        target.mkdir(exist_ok=True)
        self.servers.cli("backup", target / "backup")
        write(target / "secrets.json", self.kept | {"ids": self.ids})


def main(staffd, target):
    with private_servers(staffd) as servers:
        recording = Mishaps(servers)
        recording.add_everything()
        recording.finish(Path(target).resolve())


if __name__ == "__main__":
    main(*sys.argv[1:])
