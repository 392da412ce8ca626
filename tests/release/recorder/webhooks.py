"""Webhooks, with events that were delivered, were given up, are queued or are still to come."""

import json

from .programs import shortly
from .servers import wait_for
from .staff import FAR_OFF, USERS

WEBHOOKS = "/api/staff/webhooks"


class Receiver:
    """tests/support/receiver.py"""

    def __init__(self, servers):
        self.folder = servers.folder
        self.url = servers.start_helper("receiver", servers.folder)

    def answer(self, statuses):
        draft = self.folder / "receiver.new"
        draft.write_text(json.dumps({path: {"status": it} for path, it in statuses.items()}))
        draft.replace(self.folder / "receiver.json")

    def got(self, path, text=""):
        lines = (self.folder / "received.jsonl").read_text().split("\n")[:-1]
        return [it for it in map(json.loads, lines) if it["path"] == path and text in it["body"]]


def add_webhook(it, receiver, name, **more):
    made = it.call("POST", WEBHOOKS, {"url": f"{receiver.url}/{name}"} | more)["data"]
    it.ids[f"{name}-hook"] = made["webhook"]["id"]
    return made["webhook"]["secret"]


def record(it, receiver):
    it.call("PUT", it.add_user("starter", "active"), {"start_date": FAR_OFF})
    temp = it.add_user("temp", "active")
    it.kept["webhooks"] = kept = {
        "old_secret": add_webhook(it, receiver, "all", description="Everything"),
        "gone_secret": add_webhook(it, receiver, "gone", events=["role.granted"]),
    }
    rotated = it.call("POST", f"{WEBHOOKS}/{it.ids['all-hook']}/rotate-secret", {})
    kept["secret"] = rotated["data"]["webhook"]["secret"]
    it.call("POST", f"{WEBHOOKS}/{it.ids['all-hook']}/test")

    receiver.answer({"/gone": 410})
    it.call("POST", f"{temp}/roles", {"role_id": it.ids["LEAD"], "expires_at": shortly()})
    wait_for(lambda: receiver.got("/all", "role.removed"))
    wait_for(lambda: not it.call(
        "GET", f"{WEBHOOKS}/{it.ids['gone-hook']}")["data"]["webhook"]["enabled"])


def queue_event(it, receiver):
    """From here on the receiver turns everything away."""
    receiver.answer({"*": 503})
    it.call("PUT", f"{USERS}/{it.ids['temp']}", {"job_title": "Queued"})
    request = wait_for(lambda: receiver.got("/all", "Queued"))[0]
    it.kept["webhooks"]["queued"] = {"id": request["headers"]["webhook-id"],
                                     "body": request["body"]}
