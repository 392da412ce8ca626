"""The mail provider's refresh token, which staffd stores once the provider has replaced it."""

import os
import subprocess


def record(it):
    servers = it.servers
    settings = {
        "STAFFD_MAIL_SMTP_URL": f"smtp://127.0.0.1:{servers.stack('free-port')}",
        "STAFFD_MAIL_OAUTH_TOKEN_URL": servers.start_helper("token_server", servers.folder),
        "STAFFD_MAIL_OAUTH_CLIENT_ID": "app",
        "STAFFD_MAIL_OAUTH_CLIENT_SECRET": "a&b=c d",
        "STAFFD_MAIL_OAUTH_REFRESH_TOKEN": "refresh/0",
    }

    # The token is fetched before the mail server is found to be away.
    subprocess.run([*servers.command, "mail", "test", "nobody@nova.example"],
                   env=os.environ | settings, capture_output=True)
    assert (servers.folder / "grants").read_text() == "refresh_token\n"
