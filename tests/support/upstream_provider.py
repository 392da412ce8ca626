"""An OpenID Connect provider that issues whatever token a test asks for, built on PyJWT.

upstream_provider.py PORT    serves on loopback, for at most an hour

Every path is an issuer. It has no sign-in page: a test makes the code itself, as base64url JSON.

    request    the query that staffd sent the browser off with
    claims     beside the usual ones; null leaves one out
    key        "stranger", "next" (published once it has signed), "unlisted", "none" or "HS256"
    delay      seconds before the answer
    padding    characters of a further claim
    status     of the answer with the token
    reply      [status, body], in place of a token

A path with /basic takes the secret by Basic only; one with /named promises `iss` in its answers.
One with /DOCUMENT-FLAW spoils the answer for "discovery", "keys" or "token": FLAW is "moved"
(status 302), "cut" (shorter than it declares), "mute" (none), "flood" (64 MiB), "empty" or "other".
PATH?served counts the whole answers that PATH has given.
"""

import base64
import collections
import contextlib
import hashlib
import http.server
import json
import re
import sys
import threading
import time
from urllib.parse import parse_qsl, unquote

import jwt
from cryptography.hazmat.primitives.asymmetric import ec

CLIENT, SECRET = "the-client", "a s3cret~+&:%"
KEY_IDS = dict(first="first", next="next", stranger="first", unlisted="unlisted")
KEYS = {name: ec.generate_private_key(ec.SECP256R1()) for name in KEY_IDS}
published = {"first"}
served = collections.Counter()


def encoded(data):
    return base64.urlsafe_b64encode(data).decode().rstrip("=")


def public_key(name):
    point = KEYS[name].public_key().public_numbers()
    return dict(kty="EC", crv="P-256", kid=name, x=encoded(point.x.to_bytes(32, "big")),
                y=encoded(point.y.to_bytes(32, "big")))


def id_token(issuer, wish, request):
    now, key = int(time.time()), wish.get("key", "first")
    claims = dict(iss=issuer, aud=CLIENT, iat=now, exp=now + 600, nonce=request["nonce"])
    claims = {name: it for name, it in (claims | wish["claims"]).items() if it is not None}
    if "padding" in wish:
        claims["padding"] = "x" * wish["padding"]
    if key in ("none", "HS256"):
        return jwt.encode(claims, SECRET if key == "HS256" else None, key)
    if key == "next":
        published.add(key)
    return jwt.encode(claims, KEYS[key], "ES256", {"kid": KEY_IDS[key]})


class Provider(http.server.BaseHTTPRequestHandler):
    def log_message(self, *_):
        pass

    def answer(self, status, body):
        document = self.path.rpartition("/")[2].replace("openid-configuration", "discovery")
        spoilt = re.search(rf"/{re.escape(document)}-(\w+)", self.path)
        flaw = spoilt and spoilt[1]
        if flaw == "mute":
            return
        text = json.dumps({"empty": {"keys": []}, "other": {}}.get(flaw, body)).encode()
        self.send_response(302 if flaw == "moved" else status)
        if flaw == "cut":
            self.send_header("Content-Length", len(text) + 1)
        self.end_headers()
        with contextlib.suppress(ConnectionError):
            self.wfile.write(text)
            for _ in range(1024 if flaw == "flood" else 0):
                self.wfile.write(b" " * 65536)
            served[self.path] += 1

    def url(self):
        return f"http://127.0.0.1:{self.server.server_port}{self.path}"

    def do_GET(self):
        if self.path.endswith("?served"):
            return self.answer(200, served[self.path.removesuffix("?served")])
        issuer = self.url().removesuffix("/.well-known/openid-configuration")
        if issuer.endswith("/keys"):
            return self.answer(200, {"keys": [public_key(it) for it in published]})
        method = "client_secret_basic" if "/basic" in issuer else "client_secret_post"
        self.answer(200, dict(
            issuer=issuer.replace("/liar", ""), authorization_endpoint=f"{issuer}/authorize",
            token_endpoint=f"{issuer}/token", jwks_uri=f"{issuer}/keys",
            token_endpoint_auth_methods_supported=[method],
            authorization_response_iss_parameter_supported="/named" in issuer))

    def do_POST(self):
        form = dict(parse_qsl(self.rfile.read(int(self.headers["Content-Length"])).decode()))
        wish = json.loads(base64.urlsafe_b64decode(form["code"] + "=="))
        request = dict(parse_qsl(wish["request"]))
        client = form.get("client_id"), form.get("client_secret")
        if "/basic" in self.path:
            pair = base64.b64decode(self.headers["Authorization"].split()[1]).decode()
            client = tuple(map(unquote, pair.split(":")))
        challenge = encoded(hashlib.sha256(form["code_verifier"].encode()).digest())
        time.sleep(wish.get("delay", 0))
        if client != (CLIENT, SECRET):
            self.answer(401, {"error": "invalid_client"})
        elif ((challenge, "S256", form["redirect_uri"]) != (
                request["code_challenge"], request["code_challenge_method"],
                request["redirect_uri"])):
            self.answer(400, {"error": "invalid_grant"})
        elif "reply" in wish:
            self.answer(*wish["reply"])
        else:
            token = id_token(self.url().removesuffix("/token"), wish, request)
            self.answer(wish.get("status", 200), {"id_token": token})


def serve(port):
    server = http.server.ThreadingHTTPServer(("127.0.0.1", port), Provider)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    return server.server_port


if __name__ == "__main__":
    serve(int(sys.argv[1]))
    time.sleep(3600)
