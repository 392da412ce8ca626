"""A browser that takes one step at a time, for the gate, OpenID Connect and upstream sign-in."""

import base64
from urllib.parse import parse_qsl, urlsplit

from .servers import PUBLIC_HOST


def base64url(data):
    return base64.urlsafe_b64encode(data).decode().rstrip("=")


def query_of(url):
    return dict(parse_qsl(urlsplit(url).query))


def cookies_of(reply):
    return dict(it.split(";")[0].split("=", 1) for it in reply.headers.get_all("Set-Cookie", []))


class Browser:
    """`sites` has the loopback port of each gated site, by its host name."""

    def __init__(self, servers, access_token=None, sites=None):
        self.servers = servers
        self.ports = {PUBLIC_HOST: None} | (sites or {})
        self.cookies = {host: {} for host in self.ports}
        if access_token:
            self.cookies[PUBLIC_HOST]["access_token"] = access_token

    def hop(self, url):
        """Opens a page, and gives where that redirects."""
        parts = urlsplit(url)
        jar = self.cookies[parts.netloc]
        reply = self.servers.send("GET", url[url.index(parts.path, len("https://")):], None, {
            "Host": parts.netloc, "Accept": "text/html",
            "Cookie": "; ".join(map("=".join, jar.items())),
        }, self.ports[parts.netloc])
        jar |= cookies_of(reply)
        return reply.headers["Location"]
