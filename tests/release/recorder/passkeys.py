"""A passkey of each algorithm, from a software authenticator whose private keys are kept."""

import hashlib
import json
import secrets

from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, ed25519, rsa

from .browser import base64url, cookies_of
from .people import prove_address
from .servers import PASSWORD, PUBLIC_HOST, PUBLIC_URL, address
from .staff import USERS

OWN = "/api/staff/me/passkeys"
PRESENT_AND_VERIFIED, SYNCED, HAS_KEY = 0x05, 0x18, 0x40

# CBOR: {"fmt": "none", "attStmt": {}, "authData":
BEFORE_AUTH_DATA = "a363666d74646e6f6e656761747453746d74a0686175746844617461"


def sized(data):
    return len(data).to_bytes(2, "big") + data


def byte_string(head, data):
    """CBOR, after the bytes that `head` has in hex."""
    return bytes.fromhex(f"{head}59") + sized(data)


def new_key(algorithm):
    """A private key, and its public one in COSE."""
    if algorithm == "ES256":
        key = ec.generate_private_key(ec.SECP256R1())
        point = key.public_key().public_numbers()
        return key, (byte_string("a501020326200121", point.x.to_bytes(32, "big"))
                     + byte_string("22", point.y.to_bytes(32, "big")))
    if algorithm == "RS256":
        key = rsa.generate_private_key(65537, 2048)
        modulus = key.public_key().public_numbers().n.to_bytes(256, "big")
        return key, byte_string("a401030339010020", modulus) + byte_string("21", b"\1\0\1")
    key = ed25519.Ed25519PrivateKey.generate()
    raw = key.public_key().public_bytes(serialization.Encoding.Raw, serialization.PublicFormat.Raw)
    return key, byte_string("a401010327200621", raw)


class Authenticator:
    """With a count of 0 it is a synced one."""

    def __init__(self, algorithm, count=0):
        self.algorithm, self.count = algorithm, count
        self.key, self.cose = new_key(algorithm)
        self.id = secrets.token_bytes(32)
        self.handle = None

    def begin(self, kind, options, flags=0):
        self.count += self.count > 0
        flags |= PRESENT_AND_VERIFIED | (0 if self.count else SYNCED)
        client = {"type": kind, "challenge": options["challenge"], "origin": PUBLIC_URL}
        return json.dumps(client).encode(), (hashlib.sha256(PUBLIC_HOST.encode()).digest()
                                             + bytes([flags]) + self.count.to_bytes(4, "big"))

    def credential(self, client, **response):
        return {"id": base64url(self.id), "rawId": base64url(self.id), "type": "public-key",
                "response": {"clientDataJSON": base64url(client)} | response}

    def create(self, options):
        self.handle = options["user"]["id"]
        client, data = self.begin("webauthn.create", options, HAS_KEY)
        whole = byte_string(BEFORE_AUTH_DATA, data + bytes(16) + sized(self.id) + self.cose)
        return self.credential(client, attestationObject=base64url(whole), transports=["usb"])

    def answer(self, options):
        """For ES256."""
        client, data = self.begin("webauthn.get", options)
        signature = self.key.sign(data + hashlib.sha256(client).digest(), ec.ECDSA(hashes.SHA256()))
        return self.credential(client, authenticatorData=base64url(data),
                               signature=base64url(signature), userHandle=self.handle)

    def kept(self):
        private = self.key.private_bytes(
            serialization.Encoding.DER, serialization.PrivateFormat.PKCS8,
            serialization.NoEncryption())
        return {"algorithm": self.algorithm, "id": base64url(self.id), "handle": self.handle,
                "count": self.count, "private_key": base64url(private)}


def add_holder(it, name, authenticator):
    it.add_user(name, "active")
    own = it.caller(it.servers.log_in(name)["access_token"])
    options = own("POST", f"{OWN}/options", {"password": PASSWORD})["data"]
    own("POST", OWN, {"name": "Laptop", "credential": authenticator.create(options)})
    return authenticator


def record(it):
    anyone = it.caller(None)
    made = {"keyholder": add_holder(it, "keyholder", Authenticator("ES256", count=4))}
    options = anyone("POST", "/api/staff/passkeys/options", {})["data"]
    answer = json.dumps({"credential": made["keyholder"].answer(options)})
    it.keep_session("keyholder", cookies_of(it.servers.send(
        "POST", "/api/staff/passkeys/login", answer,
        {"Host": PUBLIC_HOST, "Content-Type": "application/json"})))
    it.kept["spent_challenge"] = options["challenge"]

    made["doubted"] = add_holder(it, "doubted", Authenticator("RS256"))
    prove_address(it, "doubted")

    made["passwordless"] = Authenticator("EdDSA")
    it.call("POST", f"{USERS}/add", {"people": [address("passwordless")]})
    token = it.servers.mailed("passwordless")
    options = anyone("POST", "/api/staff/passkeys/invitation-options", {"token": token})["data"]
    anyone("POST", "/api/staff/accept-invitation", {
        "token": token, "first_name": "Passwordless", "passkey_name": "Phone",
        "credential": made["passwordless"].create(options)})
    it.kept["passkeys"] = {name: authenticator.kept() for name, authenticator in made.items()}
