using System.Diagnostics;

namespace Inseq.Tests;

/// <summary>A real Slurm of one node, on loopback, with its own key and folders.</summary>
[Category("Outside")]
internal sealed class SlurmTests : Workspace
{
    [Test]
    public void A_search_through_Slurm_with_a_task_killed_gives_the_local_value()
    {
        // The C library is asked, as the daemons will ask it. For the local name, .NET adds every interface's address.
        string host = Succeeds("hostname -s").Trim();
        Assert.That(
            Succeeds("getent ahostsv4 $(hostname)").TrimEnd().Split('\n'),
            Is.All.StartWith("127."),
            "the daemons bind to the host name's address, which must be loopback"
        );
        Write("cgroup.conf", "CgroupPlugin=cgroup/v1\n");
        (string, string) settings = (
            "SLURM_CONF",
            Write(
                "slurm.conf",
                $"""
                ClusterName=test
                SlurmctldHost={host}(127.0.0.1)
                SlurmctldPort=16817
                SlurmdPort=16818
                CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
                SlurmUser={Environment.UserName}
                SlurmdUser={Environment.UserName}
                AuthInfo=socket={In("munge.sock")}
                StateSaveLocation={In("state")}
                SlurmdSpoolDir={In("spool")}
                SlurmctldPidFile={In("slurmctld.pid")}
                SlurmdPidFile={In("slurmd.pid")}
                ProctrackType=proctrack/linuxproc
                TaskPlugin=task/none
                MpiDefault=none
                MailProg=/bin/true
                SelectType=select/cons_tres
                SelectTypeParameters=CR_CPU
                SchedulerParameters=batch_sched_delay=0,sched_interval=1
                SlurmdParameters=config_overrides
                ReturnToService=2
                NodeName={host} NodeAddr=127.0.0.1 CPUs=2 State=UNKNOWN
                PartitionName=main Nodes=ALL Default=YES State=UP

                """
            )
        );
        void Await(string condition) =>
            Succeeds(
                $"for i in $(seq 1200); do {condition} && exit; sleep 0.1; done; tail -n 20 *.log it*/*.log; exit 1",
                settings
            );

        Succeeds("chmod 755 . && mkdir state spool && head -c 128 /dev/urandom > munge.key && chmod 600 munge.key");
        var daemons = new Stack<Process>();
        try
        {
            daemons.Push(
                Start(
                    "exec munged -F --force --key-file=$PWD/munge.key --socket=$PWD/munge.sock --pid-file=$PWD/munge.pid --seed-file=$PWD/munge.seed > munge.log 2>&1"
                )
            );
            Await("[ -S munge.sock ]");
            daemons.Push(Start("exec slurmctld -D -c > slurmctld.log 2>&1", settings));
            daemons.Push(Start("exec slurmd -D > slurmd.log 2>&1", settings));
            Await("sinfo -h -o %t | grep -qx idle");

            // The folder's name would run a command if a script left it unquoted.
            const string State = "it's $(touch oops) %j";
            string array = (string)
                Shell(
                    $"inseq psi 2 10 --state {Cli.SlurmSearch.Quote(State)} --slurm 4 --sbatch=--time=10 --json",
                    settings
                ).Json["jobs"][0];
            Await("[ -e it*/psi-2-10-part-0.json ]");
            Succeeds($"scancel {array}_0", settings);
            Await("[ -e it*/psi-2-10.json ]");

            var merged = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(In($"{State}/psi-2-10.json")));
            Assert.That(
                (int)merged["value"],
                Is.EqualTo((int)Inseq("psi", "2", "10", "--method", "search", "--json").Json["value"])
            );
            Assert.That((string)merged["method"], Is.EqualTo("search"), "the merge did what the killed task left");
            Assert.That(
                Succeeds("cat it*/*.log; find . -name oops"),
                Does.Contain("CANCELLED").And.Contain("only shard 3/4").And.Not.Match("(?m)/oops$")
            );
            Assert.That(
                Succeeds("inseq psi 2 5 --state small --slurm 2 --wait", settings),
                Does.StartWith("ψ(2,5) = 12, from the 16 stored parts")
            );
        }
        finally
        {
            foreach (var daemon in daemons)
            {
                daemon.Kill(entireProcessTree: true);
                daemon.WaitForExit();
                daemon.Dispose();
            }
        }
    }
}
