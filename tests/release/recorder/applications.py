"""A gated site and OpenID Connect clients, with a person who is inside each and on the way in."""

import hashlib
from urllib.parse import urlencode

from .browser import Browser, base64url, query_of
from .servers import PUBLIC_HOST, PUBLIC_URL, wait_for
from .staff import USERS

APPLICATIONS = "/api/staff/applications"
SITE_HOST = "wiki.nova.example"
ISSUER_PATH = "/oidc/nova"

# As in tests/support/oidc.h
RETURN_URI, FAREWELL_URI = "https://client.example/back", "https://client.example/bye"
VERIFIER = "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk"


def add_application(it, name, **settings):
    made = it.call("POST", APPLICATIONS, {"name": name} | settings)["data"]
    it.ids[name] = made["application"]["application_id"]
    return {"id": made["application"]["client_id"], "secret": made.get("client_secret")}


def add_visitor(it):
    it.call("PUT", "/api/staff/permissions", {"name": "wiki:read", "description": "Read the wiki"})
    it.ids["WIKI"] = it.call("POST", "/api/staff/roles", {
        "role_code": "WIKI", "role_name": "Reader", "permissions": ["wiki:read"],
    })["data"]["role"]["role_id"]
    it.add_user("visitor", "active")
    it.call("POST", f"{USERS}/{it.ids['visitor']}/roles", {"role_id": it.ids["WIKI"]})
    return it.keep_login("visitor")


def add_site(it, token):
    add_application(it, "Wiki", site=f"https://{SITE_HOST}/start", permission="wiki:read")
    port = it.servers.stack("free-port")
    lines = it.servers.cli("app", "nginx", "--tenant", "nova", "--name", "Wiki")
    it.servers.stack("start-site", port, f"{lines}\nlocation / {{ empty_gif; }}")

    inside = Browser(it.servers, token, {SITE_HOST: port})
    inside.hop(inside.hop(inside.hop(f"https://{SITE_HOST}/")))

    # Too long a path to travel in a URL.
    arriving = Browser(it.servers, token, {SITE_HOST: port})
    callback = arriving.hop(arriving.hop(f"https://{SITE_HOST}/{'far/' * 400}"))
    it.kept["gate"] = {
        "inside": inside.cookies[SITE_HOST], "arriving": arriving.cookies[SITE_HOST],
        "callback": callback.removeprefix(f"https://{SITE_HOST}"),
        "logins": inside.cookies[PUBLIC_HOST]["__Host-staffd_logins"]}


def code_for(it, client, token):
    request = f"{PUBLIC_URL}{ISSUER_PATH}/authorize?" + urlencode({
        "client_id": client["id"], "redirect_uri": RETURN_URI, "response_type": "code",
        "scope": "openid email groups", "nonce": "once", "code_challenge_method": "S256",
        "code_challenge": base64url(hashlib.sha256(VERIFIER.encode()).digest()),
    })
    return query_of(Browser(it.servers, token).hop(request))["code"]


def ask_for_tokens(it, client, **form):
    form |= {"client_id": client["id"]}
    form |= {"client_secret": client["secret"]} if client["secret"] else {}
    return it.servers.send("POST", f"{ISSUER_PATH}/token", urlencode(form), {
        "Host": PUBLIC_HOST, "Content-Type": "application/x-www-form-urlencoded"}).body


def tokens_for(it, client, token):
    return ask_for_tokens(it, client, grant_type="authorization_code", redirect_uri=RETURN_URI,
                          code=code_for(it, client, token), code_verifier=VERIFIER)


def add_clients(it, token, receiver):
    portal = add_application(
        it, "Portal", redirect_uris=[RETURN_URI], post_logout_redirect_uris=[FAREWELL_URI],
        backchannel_logout_uri=f"{receiver.url}/logout")
    portal |= {"tokens": tokens_for(it, portal, token), "code": code_for(it, portal, token)}

    pocket = add_application(it, "Pocket", redirect_uris=[RETURN_URI], is_public=True,
                             require_two_factor=True)
    used = tokens_for(it, pocket, it.kept["logins"]["keyholder"]["access_token"])["refresh_token"]
    latest = ask_for_tokens(it, pocket, grant_type="refresh_token", refresh_token=used)
    pocket |= {"used": {"refresh_token": used},
               "tokens": {"refresh_token": latest["refresh_token"]}}
    it.kept["clients"] = {"Portal": portal, "Pocket": pocket}
    it.servers.cli("signing-key", "rotate")


def queue_logout_token(it, receiver):
    token = it.servers.log_in("profiled")["access_token"]
    tokens_for(it, it.kept["clients"]["Portal"], token)
    it.servers.call(token, "POST", "/api/staff/logout")
    wait_for(lambda: receiver.got("/logout"))


def record(it, receiver):
    token = add_visitor(it)
    add_site(it, token)
    add_clients(it, token, receiver)
    it.reads.append(APPLICATIONS)
