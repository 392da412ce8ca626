"""What must hold after the faults. Each check yields what does not."""

import collections
import email.parser
import math

# In the collation of the UUID columns, or their indexes go unused.
RESOURCE_UUID = "CONVERT(resource_id USING ascii) COLLATE ascii_bin"

HALF_DONE = {
    "invitations with no audit entry": """invitation i WHERE NOT EXISTS
        (SELECT 1 FROM audit_entry WHERE tenant_id = i.tenant_id AND resource_id = i.uuid)""",
    "invitations with no mail": """invitation WHERE email NOT IN (SELECT recipient FROM outbox)""",
    "members with no audit entry": """member m WHERE NOT EXISTS (SELECT 1 FROM audit_entry
        WHERE tenant_id = m.tenant_id AND resource_id = m.uuid AND action = 'create_user')""",
    "members with no mail": """member
        WHERE `rank` < 5 AND email NOT IN (SELECT recipient FROM outbox)""",
    "invited members with no invitation": """member m
        WHERE status = 1 AND NOT EXISTS (SELECT 1 FROM invitation WHERE member_id = m.id)""",
    "accounts with no member": "account WHERE id NOT IN (SELECT account_id FROM member)",
    "mails for nobody": """outbox WHERE recipient NOT IN (SELECT email FROM invitation)
        AND recipient NOT IN (SELECT email FROM account)""",
    "mails that failed": "outbox WHERE state = 3",
    "addresses with two mails": """(SELECT 1 FROM outbox
        GROUP BY recipient HAVING COUNT(*) > 1) x""",
    "audit entries for nothing": f"""audit_entry WHERE request_id LIKE 'soak%'
        AND {RESOURCE_UUID} NOT IN (SELECT uuid FROM member)
        AND {RESOURCE_UUID} NOT IN (SELECT uuid FROM invitation)""",
    "names that differ from their last audit entry": """member m WHERE `rank` < 5 AND first_name <>
        (SELECT JSON_VALUE(details, '$.changes.first_name') COLLATE utf8mb4_uca1400_ai_ci
        FROM audit_entry WHERE tenant_id = m.tenant_id AND resource_id = m.uuid
        ORDER BY at DESC, id DESC LIMIT 1)""",
    "tenants with a wrong count": """tenant t WHERE
        (SELECT SUM(members) FROM member_count WHERE tenant_id = t.id AND unit_id = -1) <>
        (SELECT COUNT(*) FROM member WHERE tenant_id = t.id)""",
    "members that a search would miss": """member m WHERE NOT EXISTS (SELECT 1 FROM member_suffix
        WHERE tenant_id = m.tenant_id AND suffix = LEFT(search_text, 8) AND member_id = m.id)""",
}


def read_inbox(folder):
    """For each address, the arrival time and the Message-ID of each copy."""
    copies = collections.defaultdict(list)
    for path in sorted((folder / "Inbox/new").iterdir()):
        headers = email.parser.BytesHeaderParser().parsebytes(path.read_bytes())
        if headers["X-Staffd-Mail"] == "test":
            continue
        copies[headers["To"].strip("<>")].append((int(path.name) / 1e9, headers["Message-ID"]))
    return copies


def lost(host, load, inbox):
    audited = {row[0] for row in host.sql("SELECT request_id FROM audit_entry")}
    stored = {
        row[0] for row in host.sql("SELECT email FROM invitation UNION SELECT email FROM member")
    }
    names = dict(host.sql("SELECT id, first_name FROM member WHERE `rank` < 5"))
    for request_id, address in load.acknowledged.items():
        if request_id not in audited:
            yield f"{request_id} has no audit entry"
        if address and (address not in stored or address not in inbox):
            yield f"{address} is not stored, or got no mail"
    for member_id, number in load.renamed.items():
        if int(names[str(member_id)].removeprefix("Name")) < number:
            yield f"member {member_id} lost a change"
    yield from (f"{address} got mail for nothing" for address in inbox.keys() - stored)


def half_done(host):
    for what, source in HALF_DONE.items():
        [[count]] = host.sql(f"SELECT COUNT(*) FROM {source}")
        if count != "0":
            yield f"{count} {what}"


def internal_errors(host):
    lines = (host.folder / "staffd.log").read_text().splitlines()
    failed = {line.split()[2] for line in lines if " status=500 " in line}
    yield from (line for line in lines if failed & {*line.split()[2:3]})


def unexcused_duplicates(inbox, crashes):
    for address, copies in inbox.items():
        if len({message_id for _, message_id in copies}) > 1:
            yield f"{address} got copies with different Message-IDs"
        for arrival, _ in copies[:-1]:
            gaps = [max(start - arrival, arrival - end) for start, end in crashes]
            if (gap := min(gaps, default=math.inf)) >= 2:
                yield f"{address} got a second copy, and the first {gap:.1f} s from any crash"
