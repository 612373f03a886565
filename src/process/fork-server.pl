# Starts commands for fork-server.ts. A fork costs in proportion to the parent's memory, and this parent is small.
#
# A request on stdin is a 32-bit length, then these fields with NUL between them:
#   id, folder, stdin, stdout, stderr, program, number of arguments, the arguments, then names and values of variables.
# A reply on stdout is a line:
#   ready | forked ID PID | started ID | failed ID ERRNO FIELD | ended ID WAIT_STATUS
use strict;
use POSIX ();

# Perl defers signal handlers, so a SIGCHLD that comes just before `select` does not interrupt it.
my $POLL_SECONDS = 0.05;
my ($READ, $WRITE) = (POSIX::O_RDONLY(), POSIX::O_WRONLY() | POSIX::O_CREAT() | POSIX::O_TRUNC());
my $NO_HANG = POSIX::WNOHANG();

my %id_of;        # by pid, of the commands that run
my %lingering;    # groups that have outlived their command

# Perl closes every descriptor above 2 on exec.
open my $requests, '<&', \*STDIN or exit 1;
open my $replies, '>&', \*STDOUT or exit 1;
open STDIN, '<', '/dev/null' or exit 1;
open STDOUT, '>', '/dev/null' or exit 1;

# Only the end of stdin ends the server. A command would inherit an ignored signal, but not a handled one.
$SIG{$_} = sub { } for qw(CHLD HUP INT PIPE QUIT TERM USR1 USR2);

sub reply {
    my $line = "@_\n";
    1 until defined syswrite $replies, $line or $! != POSIX::EINTR();
}

sub redirect {
    my ($descriptor, $path, $flags) = @_;
    my $opened = POSIX::open($path, $flags, 0666) // return 0;
    return defined POSIX::dup2($opened, $descriptor) && defined POSIX::close($opened);
}

# Returns only if it fails, with the field at fault.
sub become {
    my ($folder, $stdin, $stdout, $stderr, $program, $count) = splice @_, 0, 6;
    chdir $folder or return 'cwd';
    redirect(0, $stdin, $READ) or return 'stdin';
    redirect(1, $stdout, $WRITE) or return 'stdout';
    ($stderr eq $stdout ? POSIX::dup2(1, 2) : redirect(2, $stderr, $WRITE)) or return 'stderr';
    my @arguments = splice @_, 0, $count;
    %ENV = @_;
    exec {$program} $program, @arguments or return 'program';
}

sub start {
    my ($id, @fields) = split /\0/, $_[0], -1;
    # Closed without a word by a successful exec.
    pipe my $outcome, my $report or return reply('failed', $id, $! + 0, 'program');
    my $pid = fork // return reply('failed', $id, $! + 0, 'program');
    if ($pid == 0) {
        POSIX::setsid();
        # Said by the child, so that no command runs unknown if the server dies now.
        reply('forked', $id, $$);
        my $field = become(@fields);
        syswrite $report, ($! + 0) . " $field";
        POSIX::_exit(127);
    }
    close $report;
    my $failure;
    1 until defined sysread $outcome, $failure, 64 or $! != POSIX::EINTR();
    return reply('failed', $id, $failure) if length $failure;
    $id_of{$pid} = $id;
    reply('started', $id);
}

sub reap {
    while ((my $pid = waitpid -1, $NO_HANG) > 0) {
        my $id = delete $id_of{$pid} // next;
        reply('ended', $id, $?);
        $lingering{$pid} = 1;
    }
    kill 0, -$_ or delete $lingering{$_} for keys %lingering;
}

sub kill_all {
    my %leaders = (%id_of, %lingering);
    kill 'KILL', -$_ for keys %leaders;
    # A shell with job control, or `timeout`, makes further groups in the session. Only Linux lists them.
    %leaders and opendir my $processes, '/proc' or return;
    for my $pid (grep { /^\d+$/ } readdir $processes) {
        open my $stat, '<', "/proc/$pid/stat" or next;
        my ($group, $session) = join('', <$stat>) =~ /.*\) \S \d+ (\d+) (\d+)/s or next;
        kill 'KILL', -$group if exists $leaders{$session};
    }
}

vec(my $watched, fileno $requests, 1) = 1;
my $unread = '';
reply('ready');
while (1) {
    reap();
    select(my $readable = $watched, undef, undef, %id_of || %lingering ? $POLL_SECONDS : undef) > 0 or next;
    sysread $requests, $unread, 65536, length $unread or last;
    while (length($unread) >= 4 and length($unread) >= 4 + (my $size = unpack 'N', $unread)) {
        start(substr substr($unread, 0, 4 + $size, ''), 4);
    }
}
kill_all();
