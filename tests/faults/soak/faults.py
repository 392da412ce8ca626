"""Each fault strikes, is undone as systemd or an operator would, and says whether it took hold."""

import contextlib
import os
import random
import signal
import time

from host import wait_for


def is_running(pid):
    with contextlib.suppress(OSError), open(f"/proc/{pid}/stat", encoding="ascii") as stat:
        return stat.read().split()[2] != "Z"
    return False


class Faults:
    def __init__(self, hosts, load, smtp_port):
        self.hosts, self.first, self.load, self.smtp_port = hosts, hosts[0], load, smtp_port
        self.mid_send_crashes = []  # times at which a message may have been sent but not recorded

    def kinds(self):
        """With their weights. Those that take seconds to undo are rarer."""
        shared = {self.kill_worker: 4, self.kill_jobs: 3, self.kill_supervisor: 3}
        shared |= {self.stall_smtp: 2, self.refuse_smtp: 2}
        if len(self.hosts) > 1:
            return shared | {self.drop_node: 3}
        return shared | {self.kill_database: 3, self.fill_disk: 1}

    def kill_child(self, pattern):
        host = random.choice(self.hosts)
        wait_for("a child to kill", lambda: host.children(pattern))
        os.kill(random.choice(host.children(pattern)), signal.SIGKILL)
        return True

    def kill_worker(self):
        return self.kill_child("staffd-(worker|slow)")

    def kill_jobs(self):
        self.mid_send_crashes.append(time.time())
        return self.kill_child("staffd-jobs")

    def kill_supervisor(self):
        host = random.choice(self.hosts)
        orphans = host.children("staffd")
        host.stack("stop", "staffd", "KILL")
        wait_for("the orphans to end", lambda: not any(map(is_running, orphans)))
        host.stack("start-staffd")
        return True

    def start_smtp(self):
        self.first.stack("start-helper", "smtp_server", self.smtp_port, self.first.folder, "plain")

    def stall_smtp(self):
        os.kill(self.first.pid("smtp_server"), signal.SIGSTOP)
        time.sleep(1)
        os.kill(self.first.pid("smtp_server"), signal.SIGCONT)
        return True

    def refuse_smtp(self):
        self.mid_send_crashes.append(time.time())
        self.first.stack("stop", "smtp_server", "KILL")
        time.sleep(0.3)
        self.start_smtp()
        return True

    def kill_database(self):
        self.first.stack("stop", "database", "KILL")
        self.first.stack("start-database")
        return True

    def fill_disk(self):
        """It takes hold only once InnoDB needs to extend a file."""
        filler = self.first.folder / "database/filler"
        refused, deadline = self.load.statuses[503], time.monotonic() + 30
        with open(filler, "wb") as file:
            while self.load.statuses[503] < refused + 10 and time.monotonic() < deadline:
                disk = os.statvfs(filler)
                with contextlib.suppress(OSError):
                    os.posix_fallocate(
                        file.fileno(), filler.stat().st_size, disk.f_bavail * disk.f_frsize
                    )
                time.sleep(0.1)
        filler.unlink()
        if not is_running(self.first.pid("database")):
            self.first.stack("start-database")
        return self.load.statuses[503] > refused

    def drop_node(self):
        number = random.choice("123")
        self.first.stack("stop", f"node{number}", "KILL")
        self.load.await_writes(50)
        self.first.stack("start-node", number)
        return True
