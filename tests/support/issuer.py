"""An outside issuer for the tests, built on PyJWT.

issuer.py PORT DIR                        serves DIR over HTTP
issuer.py publish DIR KID:ALGORITHM...    writes DIR/jwks.json with these keys
issuer.py sign DIR KID:ALGORITHM CLAIMS   prints a token; HS256 uses the secret in DIR/KID
"""

import functools
import http.server
import json
import sys
from pathlib import Path

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa


def private_key(folder, kid, algorithm):
    path = Path(folder, kid)
    if algorithm == "HS256":
        return path.read_text().strip()
    if not path.exists():
        key = (
            ec.generate_private_key(ec.SECP256R1())
            if algorithm == "ES256"
            else rsa.generate_private_key(65537, 2048)
        )
        pem, pkcs8 = serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8
        path.write_bytes(key.private_bytes(pem, pkcs8, serialization.NoEncryption()))
    return serialization.load_pem_private_key(path.read_bytes(), None)


def public_jwk(folder, kid, algorithm):
    key = private_key(folder, kid, algorithm).public_key()
    if algorithm == "RS256":
        return json.loads(jwt.algorithms.RSAAlgorithm.to_jwk(key)) | {"kid": kid}
    # This PyJWT drops a coordinate's leading zero bytes, which RFC 7518 does not allow.
    point = {name: getattr(key.public_numbers(), name).to_bytes(32, "big") for name in "xy"}
    encoded = {name: jwt.utils.base64url_encode(value).decode() for name, value in point.items()}
    return {"kty": "EC", "crv": "P-256", "kid": kid} | encoded


def main(command, folder, *arguments):
    if command == "publish":
        keys = [public_jwk(folder, *key.split(":")) for key in arguments]
        Path(folder, "jwks.json").write_text(json.dumps({"keys": keys}))
    elif command == "sign":
        kid, algorithm = arguments[0].split(":")
        key = private_key(folder, kid, algorithm)
        print(jwt.encode(json.loads(arguments[1]), key, algorithm, {"kid": kid}))
    else:
        handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=folder)
        http.server.HTTPServer(("127.0.0.1", int(command)), handler).serve_forever()


if __name__ == "__main__":
    main(*sys.argv[1:])
