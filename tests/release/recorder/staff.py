"""The tenants nova and luna, with their units, roles, members, credentials and offers."""

import json
import re
import secrets
import subprocess

import jwt

from .servers import PASSWORD, address, run, wait_for

FAR_OFF = "2099-06-30"
ISSUER = "https://issuer.example/auth/v1"
USERS = "/api/staff/users"
RULES = "/api/v1/{}/staff-onboarding/rules"
READS = [
    f"{USERS}?sort=email&limit=100", "/api/staff/centers", "/api/staff/roles?category=Medical",
    "/api/staff/block-list", "/api/staff/settings", "/api/team/members/stats/",
    RULES.format("admin"),
]


class Recording:
    """`kept` becomes secrets.json, and `ids` has the UUID of each unit, role and person.

    `reads` are the paths whose replies to nova's owner go into reads.json.
    """

    def __init__(self, servers):
        self.servers = servers
        self.kept = {"password": PASSWORD, "links": {}, "logins": {}}
        self.ids = {}
        self.reads = list(READS)
        self.owner = None

    def call(self, method, path, body=None):
        return self.servers.call(self.owner, method, path, body)

    def caller(self, token):
        """Like `call`, for someone else and at the public URL."""
        return lambda method, path, body=None: self.servers.call(token, method, path, body, None)

    def add_tenant(self, slug, owner, *options):
        created = json.loads(self.servers.cli(
            "tenant", "create", "--slug", slug, "--name", slug.title(), "--host",
            f"{slug}.localhost", "--owner-email", address(owner), "--json", *options))
        token = self.servers.log_in(owner, created["password"], slug)["access_token"]
        change = {"current_password": created["password"], "new_password": PASSWORD}
        self.servers.call(token, "POST", "/api/staff/change-password", change, slug)
        return token

    def add_first_tenant(self):
        """The key that signs its first audit entries is then retired."""
        self.add_tenant("nova", "owner", "--time-zone", "Europe/Rome", "--origin",
                        "https://app.nova.example", "--frontend-url", "https://app.nova.example")
        self.rotate_key()
        retire = [*self.servers.command, "keys", "retire"]
        wait_for(lambda: subprocess.run(retire, capture_output=True).returncode == 0)
        self.servers.restart()
        self.owner = self.servers.log_in("owner")["access_token"]

    def rotate_key(self):
        self.servers.cli("keys", "rotate")
        self.servers.restart()

    def add_units_and_roles(self):
        for name, kind, parent in [
            ("Lazio", "Regional", None), ("Roma", "Municipal", "Lazio"),
            ("Tivoli", "Municipal", "Lazio"), ("Palermo", "Municipal", None),
        ]:
            self.ids[name] = self.call("POST", "/api/staff/centers", {
                "name": name, "center_type": kind, "center_code": name[:4].upper(), "city": name,
                "parent_center_id": self.ids.get(parent),
            })["data"]["center"]["center_id"]
        for code, permissions in [("NURSE", ["donors:view"]), ("LEAD", ["staff:view"])]:
            self.ids[code] = self.call("POST", "/api/staff/roles", {
                "role_code": code, "role_name": code.title(), "role_category": "Medical",
                "permissions": permissions,
            })["data"]["role"]["role_id"]

    def add_user(self, name, *statuses, **details):
        self.ids[name] = self.call("POST", USERS, {
            "email": address(name), "password": PASSWORD, "first_name": name.title(),
            "last_name": "Test", "avis_center_id": self.ids["Roma"],
        } | details)["data"]["user"]["user_id"]
        path = f"{USERS}/{self.ids[name]}"
        for status in statuses:
            roles = {"role_ids": [self.ids["NURSE"]]} if status == "active" else {}
            self.call("PATCH", f"{path}/status", {"status": status} | roles)
        return path

    def import_people(self, rows, query="", caller=None):
        call = caller or self.call
        queued = call("POST", f"{USERS}/import?notify=false{query}", rows)["data"]["import_id"]
        wait_for(lambda: call("GET", f"/api/staff/imports/{queued}")["data"]["finished_at"])
        return queued

    def add_members(self):
        nurse = self.add_user("nurse", "active", first_name="José 😀", last_name="Ñúñez")
        self.call("POST", f"{nurse}/roles", {"role_id": self.ids["LEAD"], "expires_at": FAR_OFF})
        self.add_user("waiting", avis_center_id=self.ids["Palermo"])
        self.add_user("suspended", "active", "suspended")
        disabled = self.add_user("disabled", "active")
        self.call("PUT", disabled, {"leave_date": FAR_OFF})
        self.call("DELETE", disabled)
        leaver = self.add_user("leaver", "active")
        self.call("PUT", leaver, {"start_date": "2019-01-07", "leave_date": "2020-03-31"})
        wait_for(lambda: self.call("GET", leaver)["data"]["user"]["member_status"] == "disabled")
        erased = self.add_user("erased", "active")
        self.servers.log_in("erased")
        self.call("DELETE", erased)
        self.call("POST", f"{erased}/erase")
        self.add_user("locked", "active")
        for _ in range(5):
            self.servers.log_in("locked", "not-the-password", may_fail=True)

        bcrypt = run("php", "-r", f"echo password_hash('{PASSWORD}', PASSWORD_BCRYPT);")
        self.import_people(
            "email,name,unit_code,roles,password_hash\n"
            f"{address('bcrypt')},Old Hash,ROMA,,{bcrypt}\n"
            f"{address('unmailed')},Never Mailed,ROMA,NURSE,\n")
        self.call("POST", "/api/staff/block-list", {"email": address("blocked"), "reason": "Spam"})

    def create_with_generated_password(self, name):
        self.call("POST", "/?ctrl=staffManagementCtl&api=createStaffUser", {
            "first_name": name.title(), "last_name": "Test", "email": address(name),
            "role": "VIEWER", "username": f"nova.{name[0]}test.01",
        })

    def add_credentials(self):
        self.create_with_generated_password("generated")
        self.kept["generated_password"] = self.servers.mailed("generated", r"Password: (\S+)")

        self.add_user("forgetful", "active")
        self.servers.call(None, "POST", "/api/staff/forgot-password",
                          {"email": address("forgetful")})
        self.kept["links"]["reset"] = self.servers.mailed("forgetful")

        self.add_user("totp", "active")
        token, path = self.servers.log_in("totp")["access_token"], "/api/staff/me/two-factor"
        secret = self.servers.call(token, "POST", path, {"password": PASSWORD})["data"]["secret"]
        confirmed = self.servers.call(token, "POST", f"{path}/confirm",
                                      {"otp": run("oathtool", "--totp", "--base32", secret)})
        self.kept["totp"] = {"secret": secret, "codes": confirmed["data"]["recovery_codes"]}

    def add_rule(self, token, name, role, branch, phone, **more):
        side = "admin" if token == self.owner else "manager"
        self.servers.call(token, "POST", RULES.format(side), {
            "role": role, "email": address(name), "displayName": name.title(), "phone": phone,
            "branchId": self.ids.get(branch),
        } | more)
        return self.servers.mailed(name)

    def accept(self, link):
        claim = {"token": link, "password": PASSWORD}
        self.servers.call(None, "POST", "/api/invites/accept/", claim)

    def add_offers(self):
        links = self.kept["links"]
        for name in ["staff-mailed", "staff-shown"]:
            sent = self.call("POST", "/api/users/staff/", {"email": address(name)})
            links[name] = sent["invite_token"] if "shown" in name else self.servers.mailed(name)
        for name in ["team", "withdrawn"]:
            offer = {"email": address(name), "role": "admin"}
            sent = self.call("POST", "/api/team/invites/", offer)
            links[name] = self.servers.mailed(name)
        self.call("DELETE", f"/api/team/invites/{sent['id']}/")

        self.accept(self.add_rule(
            self.owner, "branch-admin", "MANAGER", "Roma", "+14155550101",
            setAsPrimaryManager=True, permissions={"managerType": "BRANCH_ADMIN"}))
        manager = self.servers.log_in("branch-admin")["access_token"]
        uuid = self.servers.call(manager, "GET", "/api/v1/user/me")["id"]
        self.call("POST", f"{USERS}/{uuid}/centers", {"center_id": self.ids["Tivoli"]})
        links["rule"] = self.add_rule(manager, "rule", "SALES", "Tivoli", "+14155550102",
                                      expiresAt=FAR_OFF, permissions={"commissionRate": 7.5})

    def add_outsider(self):
        secret, file = secrets.token_hex(32), self.servers.folder / "issuer-secret"
        file.write_text(secret)
        self.servers.cli("tenant", "trust", "--slug", "nova", "--issuer", ISSUER,
                         "--algorithm", "HS256", "--secret-file", file)
        self.add_rule(self.owner, "outsider", "SALES", "Roma", "+14155550103")
        token = jwt.encode({
            "iss": ISSUER, "aud": "authenticated", "role": "authenticated", "sub": "outside-1",
            "email": address("outsider"), "exp": 4086460800,
        }, secret, "HS256")
        self.servers.call(token, "POST", "/api/v1/auth/setup-user", {"phone": "+14155550103"})
        self.kept["issuer"] = {"secret": secret, "token": token}

    def add_second_tenant(self):
        self.add_tenant("luna", "luna-owner", "--language", "es")
        self.call("POST", "/api/team/invites/", {"email": address("luna-owner"), "role": "viewer"})
        self.accept(self.servers.mailed("luna-owner"))

    def keep_login(self, name, tenant="nova"):
        return self.keep_session(name, self.servers.log_in(name, tenant=tenant))

    def keep_session(self, name, session):
        self.kept["logins"][name] = {key: session[key] for key in ("access_token", "refresh_token")}
        return session["access_token"]

    def queue_work(self):
        self.create_with_generated_password("queued")
        token = self.keep_login("luna-owner", "luna")
        self.kept["queued_import"] = self.servers.call(
            token, "POST", f"{USERS}/import", f"email,name\n{address('late')},Late Comer\n", "luna"
        )["data"]["import_id"]

    def checkpoint(self):
        return wait_for(lambda: re.search(r" 0 waiting.*\ncheckpoint: (\S+)",
                                          self.servers.cli("audit", "verify")))[1]
