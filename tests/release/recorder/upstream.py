"""A provider of each kind, one of them required, with links, logins and a sign-in under way."""

import json
from urllib.parse import urlencode, urlsplit

from .browser import Browser, base64url, query_of
from .servers import PUBLIC_HOST, PUBLIC_URL, address
from .staff import USERS

DIRECTORY_ID = "11111111-2222-3333-4444-555555555555"  # as in tests/support/upstream.h
OBJECT_ID = "0b1ec71d-0000-4000-8000-000000000001"


def set_provider(it, slug, path, *options):
    issuer = f"http://127.0.0.1:{it.servers.stack('start-provider')}{path}"
    it.servers.cli(
        "tenant", "upstream", "--slug", slug, "--issuer", issuer, "--client-id", "the-client",
        "--secret-file", it.servers.folder / "provider.secret", "--domain", "nova.example",
        *options)


def sign_in(it, slug, name, **claims):
    """The code is what tests/support/upstream_provider.py is to say."""
    browser = Browser(it.servers)
    departure = browser.hop(f"{PUBLIC_URL}/upstream/{slug}/start")
    claims |= {"sub": f"sub-{name}", "email": address(name), "email_verified": True}
    wish = json.dumps({"request": urlsplit(departure).query, "claims": claims})
    asked = query_of(departure)
    browser.hop(f"{asked['redirect_uri']}?"
                + urlencode({"state": asked["state"], "code": base64url(wish.encode())}))
    it.keep_session(name, browser.cookies[PUBLIC_HOST])


def record(it):
    set_provider(it, "nova", "/nova", "--name", "Nova ID")
    it.add_user("linked", "active")
    sign_in(it, "nova", "linked", amr=["mfa"], auth_time=1700000000)

    owner = it.caller(it.add_tenant("sole", "sole-owner"))
    owner("POST", f"{USERS}/add", {"people": [address("federated")]})
    set_provider(it, "sole", "/basic", "--kind", "google", "--require", "yes",
                 "--assume-two-factor", "yes")
    sign_in(it, "sole", "federated", hd="nova.example")

    it.add_tenant("mira", "mira-owner")
    set_provider(it, "mira", f"/{DIRECTORY_ID}/v2.0", "--kind", "entra")
    sign_in(it, "mira", "mira-owner", tid=DIRECTORY_ID, oid=OBJECT_ID, xms_edov=True)
    it.kept["entra_object"] = OBJECT_ID

    browser = Browser(it.servers)
    departure = browser.hop(f"{PUBLIC_URL}/upstream/nova/start?next=/console/apps")
    it.kept["trip"] = {"query": urlsplit(departure).query, "cookies": browser.cookies[PUBLIC_HOST]}
