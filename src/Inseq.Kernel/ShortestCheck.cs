namespace Inseq.Kernel;

/// <summary>The program is a C-program for the thread, and none is shorter than the lower bound.</summary>
internal static class ShortestCheck
{
    public static string Run(Field root, CancellationToken cancellation)
    {
        var thread = Automaton.ReadStates(root["question"]["states"]);
        Rejection.Unless(
            thread.Classes(cancellation).Distinct().Count() == thread.States.Length,
            "the thread is not minimal"
        );
        Rejection.Unless(
            root["question"]["code"].IsAbsent || thread.IsImageOf(Automaton.Read(root["question"])),
            "the question's code has another thread"
        );

        var program = new Program(root["program"]);
        Rejection.Unless(program.StaysInRange, "control can leave the program");
        Rejection.Unless(thread.IsImageOf(program.From(1)), "the program has another thread");
        Rejection.Unless(root["length"].Number() == program.Length, "the length is not that of the program");

        // Each state needs a position. More than that needs evidence.
        int claimed = root["lowerBound"].Number();
        long shown = root["evidence"].IsAbsent
            ? thread.States.Length
            : new LowerBound(new Gaps(thread), root["evidence"]).Compute(cancellation);
        Rejection.Unless(claimed <= shown, $"the evidence gives a lower bound of {shown}, not {claimed}");
        Rejection.Unless(
            root["optimal"].Truth() == (claimed == program.Length),
            "optimal does not say whether the bounds meet"
        );
        return claimed == program.Length
            ? $"the program has the thread and length {claimed}, and no C-program is shorter"
            : $"the program has the thread and length {program.Length}, and no C-program is shorter than {claimed}";
    }
}
