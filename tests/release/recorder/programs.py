"""API keys, and what a SCIM client has sent with one."""

from datetime import datetime, timedelta, timezone

from .servers import PASSWORD, address
from .staff import FAR_OFF, USERS

KEYS = "/api/staff/api-keys"
SCIM = "/scim/v2"
ENTERPRISE = "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"


def shortly():
    return (datetime.now(timezone.utc) + timedelta(seconds=3)).isoformat(timespec="seconds")


def add_keys(it):
    it.kept["api_keys"] = keys = {}
    for name, rank, more in [
        ("admin", "admin", {}), ("revoked", "owner", {}),
        ("expired", "admin", {"expires_at": shortly()}),
        ("scoped", "operator",
         {"role_id": it.ids["LEAD"], "center_id": it.ids["Roma"], "expires_at": FAR_OFF}),
    ]:
        made = it.call("POST", KEYS, {"name": name.title(), "rank": rank} | more)["data"]
        keys[name], it.ids[f"{name}-key"] = made["key"], made["api_key"]["key_id"]
    it.call("DELETE", f"{KEYS}/{it.ids['revoked-key']}")
    it.caller(keys["admin"])("POST", "/api/users/staff/", {"email": address("by-key")})
    it.kept["links"]["by-key"] = it.servers.mailed("by-key")
    it.reads.append(KEYS)


def add_scim(it):
    scim = it.caller(it.kept["api_keys"]["admin"])
    for name in ["pushed", "paused", "deleted"]:
        it.ids[name] = scim("POST", f"{SCIM}/Users", {
            "userName": f"{name.title()}@Corp.example", "externalId": f"ext-{name}",
            "name": {"givenName": name.title(), "familyName": "Scim"}, "title": "Clerk",
            "nickName": "Ñ", ENTERPRISE: {"department": "ROMA", "costCenter": "4130"},
            "emails": [{"value": address(name), "type": "work", "primary": True},
                       {"value": f"{name}@home.example", "type": "home"}],
        })["id"]
    it.servers.call(None, "POST", "/api/staff/accept-invitation",
                    {"token": it.servers.mailed("paused"), "password": PASSWORD})
    it.ids["group"] = scim("POST", f"{SCIM}/Groups", {
        "displayName": "Sales émea", "externalId": "ext-group",
        "members": [{"value": it.ids["pushed"]}, {"value": it.ids["paused"]}]})["id"]

    it.call("PUT", f"{USERS}/{it.ids['pushed']}", {"job_title": "Head clerk"})
    scim("PATCH", f"{SCIM}/Users/{it.ids['paused']}",
         {"Operations": [{"op": "replace", "path": "active", "value": False}]})
    scim("DELETE", f"{SCIM}/Users/{it.ids['deleted']}")


def read_scim(it):
    scim = it.caller(it.kept["api_keys"]["admin"])
    paths = [f"{SCIM}/Users/{it.ids['pushed']}", f"{SCIM}/Users/{it.ids['paused']}",
             f"{SCIM}/Groups/{it.ids['group']}"]
    return {path: scim("GET", path) for path in paths}


def record(it):
    add_keys(it)
    add_scim(it)
