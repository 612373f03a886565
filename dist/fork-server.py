"""Starts commands for fork-server.ts. Node copies its whole memory map for each; Python uses vfork, which copies none.

The arguments are paths in one folder: it makes a named pipe at each, and removes them all when it ends.

A request on stdin is a 32-bit length, then these fields with NUL between them:
  id, folder, stdin, stdout, stderr, program, number of arguments, the arguments, then names and values of variables.
An empty stdin means descriptor 3, which serves one command.
A reply on stdout is a line:
  ready | started ID PID | failed ID ERRNO FIELD | ended ID WAIT_STATUS LEFT
LEFT is "nothing" if no process that the command started can be alive, in any session, and otherwise "unknown".
"""
import contextlib
import errno
import os
import select
import signal
import subprocess
import sys

REQUESTS, REPLIES, HANDED_STDIN = 0, 1, 3
LENGTH_BYTES = 4
WRITE = os.O_WRONLY | os.O_CREAT | os.O_TRUNC
LINGERING_POLL_SECONDS = 0.05
MOST_PIDS_TO_TRY = 64

running = {}  # by pid: the id, and the Popen
lingering = set()  # groups that have outlived their command
load_average = os.open("/proc/loadavg" if os.access("/proc/loadavg", os.R_OK) else os.devnull, os.O_RDONLY)


def reply(*words):
    os.write(REPLIES, " ".join(map(str, words)).encode() + b"\n")


def start(job, folder, stdin, stdout, stderr, program, count, *rest):
    job, arguments, variables = int(job), rest[: int(count)], rest[int(count) :]
    opened = []
    try:
        opened.append(os.open(stdin, os.O_RDONLY) if stdin else HANDED_STDIN)
        os.set_inheritable(opened[0], False)
        opened.append(os.open(stdout, WRITE, 0o666))
        opened.append(os.dup(opened[1]) if stderr == stdout else os.open(stderr, WRITE, 0o666))
        process = subprocess.Popen(
            (program, *arguments),
            cwd=folder,
            env=dict(zip(variables[::2], variables[1::2])),
            stdin=opened[0],
            stdout=opened[1],
            stderr=opened[2],
            close_fds=False,  # ours close on exec
            start_new_session=True,
        )
    except OSError as error:
        fields = {folder: "cwd", stdin: "stdin", stdout: "stdout", stderr: "stderr"}
        return reply("failed", job, error.errno or errno.EIO, fields.get(error.filename, "program"))
    finally:
        for descriptor in opened:
            os.close(descriptor)
    running[process.pid] = (job, process)
    reply("started", job, process.pid)


def signal_group(group, number):
    try:
        os.killpg(group, number)
        return True
    except OSError:
        return False


def newest_pid():
    """0 where the system does not tell, as in sandboxes that imitate /proc."""
    try:
        return int(os.pread(load_average, 128, 0).split()[4])
    except (OSError, IndexError, ValueError):
        return 0


def may_descend_from_ended(pid):
    try:
        return os.getsid(pid) not in running
    except OSError as error:
        return error.errno != errno.ESRCH


def left_nothing(leader):
    """Pids are given in order, so only the newer ones need a look. If one is given meanwhile, we cannot be sure."""
    newest = newest_pid()
    if not 0 <= newest - leader <= MOST_PIDS_TO_TRY or signal_group(leader, 0):
        return False
    return not any(map(may_descend_from_ended, range(leader + 1, newest + 1))) and newest_pid() == newest


def reap():
    while running:
        pid, status = os.waitpid(-1, os.WNOHANG)
        if pid == 0:
            break
        job, process = running.pop(pid)
        process.returncode = status  # or Popen would wait for the pid itself
        if left_nothing(pid):
            reply("ended", job, status, "nothing")
        else:
            lingering.add(pid)
            reply("ended", job, status, "unknown")
    lingering.difference_update([group for group in lingering if not signal_group(group, 0)])


def kill_all():
    leaders = lingering.union(running)
    for leader in leaders:
        signal_group(leader, signal.SIGKILL)
    # A shell with job control, or `timeout`, makes further groups in the session.
    for pid in map(int, filter(str.isdigit, os.listdir("/proc") if leaders else [])):
        try:
            if os.getsid(pid) in leaders:
                signal_group(os.getpgid(pid), signal.SIGKILL)
        except OSError:
            pass


def watch_signals():
    """Only the end of stdin ends the server. A command would inherit an ignored signal, but not a handled one."""
    wakeups, waker = os.pipe()
    os.set_blocking(waker, False)
    signal.set_wakeup_fd(waker)
    for name in ("CHLD", "HUP", "INT", "QUIT", "TERM", "USR1", "USR2"):
        signal.signal(getattr(signal, "SIG" + name), lambda *_: None)
    return wakeups


def start_whole_requests(unread):
    while len(unread) >= LENGTH_BYTES:
        end = LENGTH_BYTES + int.from_bytes(unread[:LENGTH_BYTES], "big")
        if len(unread) < end:
            break
        start(*unread[LENGTH_BYTES:end].split(b"\0"))
        unread = unread[end:]
    return unread


def make_fifos():
    with contextlib.suppress(OSError):
        for path in sys.argv[1:]:
            os.mkfifo(path, 0o600)


def remove_fifos():
    with contextlib.suppress(OSError):
        for path in sys.argv[1:]:
            os.unlink(path)
        for path in sys.argv[1:2]:
            os.rmdir(os.path.dirname(path))


def serve():
    make_fifos()
    wakeups = watch_signals()
    unread = b""
    reply("ready")
    while True:
        readable = select.select([REQUESTS, wakeups], [], [], LINGERING_POLL_SECONDS if lingering else None)[0]
        if wakeups in readable:
            os.read(wakeups, 4096)
        reap()
        if REQUESTS in readable:
            chunk = os.read(REQUESTS, 65536)
            if not chunk:
                return
            unread = start_whole_requests(unread + chunk)


try:
    serve()
finally:
    kill_all()
    remove_fifos()
