namespace Inseq.Checking;

/// <summary>The options with which Spin's verifier is compiled and run on a model.</summary>
internal static class SpinCommands
{
    private const int DefaultVectorBytes = 1024;

    /// <summary>Bounds on what a state of Spin's takes: for itself, for a process, and for a variable.</summary>
    private const int HeaderBytes = 256;
    private const int ProcessBytes = 8;
    private const int VariableBytes = 4;

    /// <summary>A byte of Spin's record of fairness serves four processes, and it needs room for two more.</summary>
    private const int ProcessesInAByte = 4;

    /// <summary>With one more, Spin's count of the processes still to move overflows, and it misses errors.</summary>
    private const int MostFairProcesses = 254;

    /// <summary>For a search through the states. A state that is stuck is no error.</summary>
    public static string[] ForSafety(PromelaModel model) => Lines(model, " -DSAFETY", "-E");

    /// <summary>For a search for a run that the claim accepts.</summary>
    public static string[] ForCycles(PromelaModel model)
    {
        if (!model.System.IsFair)
            return Lines(model, "", "-a");
        model.RequireRoom(MostFairProcesses);
        return Lines(model, $" -DNFAIR={(model.ProcessCount / ProcessesInAByte) + 2}", "-a -f");
    }

    private static string[] Lines(PromelaModel model, string definitions, string search)
    {
        int bytes = HeaderBytes + (ProcessBytes * model.ProcessCount) + (VariableBytes * model.Variables.Count());
        if (bytes >= DefaultVectorBytes)
            definitions += $" -DVECTORSZ={bytes}";
        return ["spin -a model.pml", $"gcc -O2 -DNOREDUCE{definitions} -o pan pan.c", $"./pan {search} -n -m1000000"];
    }
}
