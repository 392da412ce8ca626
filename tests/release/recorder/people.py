"""What is kept about a person beside their membership, and who answers for their way in."""

import base64
import struct
import zlib

from .servers import PASSWORD, address, run, wait_for
from .staff import USERS


def picture(*colour):
    """A PNG of one pixel."""
    def chunk(content):
        size, checksum = struct.pack(">I", len(content) - 4), struct.pack(">I", zlib.crc32(content))
        return size + content + checksum

    return b"\x89PNG\r\n\x1a\n" + b"".join(map(chunk, [
        b"IHDR" + struct.pack(">IIBBBBB", 1, 1, 8, 2, 0, 0, 0),
        b"IDAT" + zlib.compress(bytes([0, *colour])), b"IEND"]))


def upload(it, name, path, content):
    it.servers.upload(it.owner, path, content)
    it.kept.setdefault("pictures", {})[name] = base64.b64encode(content).decode()


def add_profile(it):
    it.ids["Archive"] = it.call("POST", "/api/staff/centers", {
        "name": "Archive", "parent_center_id": it.ids["Lazio"]})["data"]["center"]["center_id"]
    path = it.add_user("profiled", "active", avis_center_id=it.ids["Archive"])
    it.call("PUT", path, {
        "job_title": "Archivist", "employee_number": "É-0042", "manager_id": it.ids["nurse"],
        "birthday": "1984-02-29", "bio": "Keeps <everything> & 'more'.", "language": "pt",
        "time_zone": "Asia/Tokyo"})
    own = it.caller(it.servers.log_in("profiled")["access_token"])
    own("PATCH", "/api/users/me/profile/", {"theme_preference": "dark"})
    own("PATCH", "/api/users/me/", {"time_format": "12h"})
    upload(it, "photo", f"{path}/photo", picture(200, 30, 30))
    upload(it, "logo", "/api/staff/settings/logo", picture(30, 30, 200))
    it.reads += [f"{path}?full=true", "/api/staff/public/tenant?tenant=nova",
                 "/api/staff/reporting-lines"]


def add_employment(it):
    benched = it.add_user("benched", "active")
    it.call("PATCH", f"{benched}/status", {"status": "suspended", "reason": "Badge lost"})

    rehired = it.add_user("rehired", "active")
    it.call("PUT", rehired, {"start_date": "2018-05-02", "leave_date": "2021-09-30"})
    wait_for(lambda: it.call("GET", rehired)["data"]["user"]["member_status"] == "disabled")
    it.call("POST", f"{rehired}/rehire", {"start_date": "2023-01-09"})
    it.reads += [f"{benched}?full=true", f"{rehired}?full=true"]


def add_ranked(it, name, rank, **more):
    path = it.add_user(name, "active")
    it.call("PUT", path, {"rank": rank} | more)
    return it.caller(it.servers.log_in(name)["access_token"])


def add_limits_and_backers(it):
    limited = add_ranked(it, "limited", "admin", withheld_capabilities=["canBanUsers"])
    it.kept["links"]["limited-rule"] = it.add_rule(
        it.owner, "limited-rule", "ADMIN", None, "+14155550104",
        permissions={"capabilities": {"canRestrictUsers": False}})

    limited("POST", "/api/users/staff/", {"email": address("raised")})
    it.kept["links"]["raised"] = it.servers.mailed("raised")
    raised = it.call("GET", f"{USERS}?search={address('raised')}")["data"][0]["user_id"]
    add_ranked(it, "raiser", "owner")("PUT", f"{USERS}/{raised}", {"rank": "owner"})

    shown = limited("POST", "/api/users/staff/", {"email": address("puppet")})["invite_token"]
    it.servers.call(None, "POST", "/api/users/staff/accept/",
                    {"token": shown, "password": PASSWORD})
    it.ids["puppet"] = it.call("GET", f"{USERS}?search={address('puppet')}")["data"][0]["user_id"]


def prove_address(it, name):
    """By a reset link, which makes what the account held before it unproven."""
    it.servers.call(None, "POST", "/api/staff/forgot-password", {"email": address(name)})
    it.servers.call(None, "POST", "/api/staff/reset-password",
                    {"token": it.servers.mailed(name), "new_password": PASSWORD})


def add_with_codes(it, name):
    it.add_user(name, "active")
    own = it.caller(it.servers.log_in(name)["access_token"])
    secret = own("POST", "/api/staff/me/two-factor", {"password": PASSWORD})["data"]["secret"]
    own("POST", "/api/staff/me/two-factor/confirm",
        {"otp": run("oathtool", "--totp", "--base32", secret)})


def add_keyed_traces(it):
    """These go by the current master key, so none may be rotated after them."""
    for _ in range(5):
        it.servers.log_in("nobody", may_fail=True)
    used = it.servers.log_in("profiled")["refresh_token"]
    session = it.servers.call(None, "POST", "/api/staff/refresh-token", {"refresh_token": used})
    it.kept["refresh_chain"] = {"used": used, "next": session["data"]["refresh_token"]}


def record(it):
    add_profile(it)
    add_employment(it)
    add_limits_and_backers(it)
    add_with_codes(it, "noticed")
    add_with_codes(it, "unproven")
    prove_address(it, "unproven")
